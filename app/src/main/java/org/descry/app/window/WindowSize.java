package org.descry.app.window;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.descry.app.workspace.Settings;

/** Gives the window the size that it last had. */
final class WindowSize {
    private static final double GTK_DEFAULT_WIDTH = 200;
    private static final double WIDEST_FRAME = 20;

    private WindowSize() {}

    static void restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(800, settings.number("width", 1440)));
        double height = Math.min(screen.getHeight(), Math.max(500, settings.number("height", 900)));
        Runnable resize = () -> {
            // JavaFX's own centring goes wrong when the window manager is slow to tell the frame's size.
            stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
            stage.setY(screen.getMinY() + (screen.getHeight() - height) / 3);
            stage.setWidth(width);
            stage.setHeight(height);
        };
        resize.run();
        // Under some X11 window managers, JavaFX lets a late event put a new window back to GTK's default size.
        stage.widthProperty().addListener((property, old, now) -> {
            if (old.doubleValue() >= width - WIDEST_FRAME && now.doubleValue() <= GTK_DEFAULT_WIDTH + WIDEST_FRAME) {
                Platform.runLater(resize);
            }
        });
    }

    static void remember(Stage stage, Settings settings) {
        settings.put("width", stage.getWidth());
        settings.put("height", stage.getHeight());
    }
}
