package org.descry.app.window;

import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.descry.app.workspace.Settings;

/** Gives the window the size that it last had, and sees that it keeps it. */
final class WindowSize {
    private static final double GTK_DEFAULT_SIZE = 200;
    private static final double WIDEST_FRAME = 40;

    private WindowSize() {}

    static void restore(Stage stage, Settings settings) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), Math.max(800, settings.number("width", 1440)));
        double height = Math.min(screen.getHeight(), Math.max(500, settings.number("height", 900)));
        // JavaFX's own centring goes wrong when the window manager is slow to tell the frame's size.
        stage.setX(screen.getMinX() + (screen.getWidth() - width) / 2);
        stage.setY(screen.getMinY() + (screen.getHeight() - height) / 3);
        stage.setWidth(width);
        stage.setHeight(height);
        keep(stage);
        stage.setMaximized(settings.isOn("maximised", false));
    }

    /** Under some X11 window managers, JavaFX lets a late event put a new window back to GTK's default size. */
    private static void keep(Stage stage) {
        Rectangle2D wanted = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        stage.widthProperty().subscribe((old, now) -> {
            if (old.doubleValue() >= wanted.getWidth() - WIDEST_FRAME
                    && now.doubleValue() <= GTK_DEFAULT_SIZE + WIDEST_FRAME / 2) {
                Platform.runLater(() -> {
                    stage.setX(wanted.getMinX());
                    stage.setY(wanted.getMinY());
                    stage.setWidth(wanted.getWidth());
                    stage.setHeight(wanted.getHeight());
                });
            }
        });
    }

    static void remember(Stage stage, Settings settings) {
        settings.put("maximised", stage.isMaximized());
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            settings.put("width", stage.getWidth());
            settings.put("height", stage.getHeight());
        }
    }
}
