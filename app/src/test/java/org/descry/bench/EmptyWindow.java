package org.descry.bench;

import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that a JavaFX program can show, at the size and in the colour of Descry's window. */
public final class EmptyWindow {
    private EmptyWindow() {}

    /** Takes the colour. */
    public static void main(String[] args) {
        Application.launch(Shown.class, args);
    }

    /** Apart from the main class, which the launcher would refuse with JavaFX on the class path. */
    public static final class Shown extends Application {
        @Override
        public void start(Stage stage) {
            stage.setScene(new Scene(
                    new Pane(), 1280, 720, Color.web(getParameters().getRaw().get(0))));
            // Or a late event of the window manager may leave it at GTK's default size, where the benchmark cannot see
            // it.
            stage.setMinWidth(1280);
            stage.setMinHeight(720);
            stage.show();
        }
    }
}
