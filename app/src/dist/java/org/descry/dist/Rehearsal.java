package org.descry.dist;

import java.nio.file.Path;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.descry.app.Main;
import org.descry.app.cli.Console;

/** Uses Descry as a person would, without a display, so that the build sees which classes are worth sharing. */
public final class Rehearsal {
    private static final int FRAMES = 30;

    private Rehearsal() {}

    /** Takes a layout. */
    public static void main(String[] args) {
        String layout = args[0];
        List.of(
                        List.of("--help"),
                        List.of("check", layout),
                        List.of("check", "--format", "json", layout),
                        List.of("export", "--to", "cpp", layout),
                        List.of("lab", "grade", "first-heap", layout))
                .forEach(command -> Console.run(new Main(), command.toArray(String[]::new)));

        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("prism.order", "sw");
        String title = Path.of(layout).getFileName().toString();
        Platform.startup(() -> exitOnceDrawn(title));
        System.exit(Console.run(new Main(), layout));
    }

    private static void exitOnceDrawn(String title) {
        new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                boolean open = Window.getWindows().stream()
                        .anyMatch(window -> window instanceof Stage stage
                                && String.valueOf(stage.getTitle()).contains(title));
                if (open && ++frames == FRAMES) {
                    Platform.exit();
                }
            }
        }.start();
    }
}
