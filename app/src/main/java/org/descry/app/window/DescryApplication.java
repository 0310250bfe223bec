package org.descry.app.window;

import java.nio.file.Path;
import javafx.animation.AnimationTimer;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.descry.app.ui.Palette;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Settings;

/** JavaFX's entry point. Its one argument, if any, is the file to open. */
public final class DescryApplication extends Application {
    @Override
    public void start(Stage stage) {
        // Making and styling the controls takes several times as long as opening a window, so the window comes first.
        Settings settings = new Settings(Settings.usualFolder());
        stage.setScene(new Scene(new Group(), Palette.of(Theme.isDark(settings)).background()));
        stage.setTitle("Descry");
        WindowSize.restore(stage, settings);
        stage.show();
        afterFirstFrame(() -> Platform.runLater(() -> furnish(stage, settings)));
    }

    private void furnish(Stage stage, Settings settings) {
        if (!stage.isShowing()) {
            return;
        }
        MainWindow window = new MainWindow(stage, settings, new Dialogs(stage), getHostServices()::showDocument);
        Thread.setDefaultUncaughtExceptionHandler(window.errorReports());
        window.show();
        afterFirstFrame(() -> {
            stage.getIcons().add(new Image(Sheets.beside(MainWindow.class, "/org/descry/app/assets/icon.png")));
            window.recover(() -> {});
        });
        window.backends()
                .start(
                        Launcher.backend,
                        () -> getParameters().getRaw().stream()
                                .findFirst()
                                .ifPresentOrElse(file -> window.document().open(Path.of(file)), window::greet));
    }

    private static void afterFirstFrame(Runnable action) {
        new AnimationTimer() {
            private int pulses;

            @Override
            public void handle(long now) {
                // Timers run at the start of a pulse, so the second is the first to follow a frame.
                if (++pulses == 2) {
                    stop();
                    action.run();
                }
            }
        }.start();
    }
}
