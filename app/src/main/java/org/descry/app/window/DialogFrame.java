package org.descry.app.window;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.descry.app.ui.Magnifier;

/**
 * A dialog that keeps input from the windows below it. JavaFX's own modality does so by fixing their size, which makes X11
 * window managers take them out of their maximised state.
 */
final class DialogFrame extends Dialog<ButtonType> {
    /** Room for the title bar and the buttons. */
    private static final double MARGIN = 120;

    DialogFrame(Stage owner, String title, Region content, double magnification) {
        initOwner(owner);
        initModality(Modality.NONE);
        setTitle(title);
        setResizable(true);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Magnifier magnified = new Magnifier(content);
        magnified.setFactor(magnification);
        magnified.setMostSize(screen.getWidth() - MARGIN / 2, screen.getHeight() - MARGIN);
        getDialogPane().setContent(magnified);
        Stage window = (Stage) getDialogPane().getScene().getWindow();
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            WindowSize.keep(window);
            block(owner, window);
        });
    }

    private static void block(Stage owner, Stage dialog) {
        List<Window> below = Window.getWindows().stream()
                .filter(each -> each == owner
                        || (each != dialog
                                && each instanceof Stage other
                                && other.getScene().getRoot() instanceof DialogPane))
                .toList();
        EventHandler<Event> hold = event -> {
            EventType<?> type = event.getEventType();
            // What was under the mouse must still hear that it has left, or been let go.
            if (type != MouseEvent.MOUSE_EXITED_TARGET && type != MouseEvent.MOUSE_RELEASED) {
                event.consume();
            }
            if (type == MouseEvent.MOUSE_PRESSED || type == KeyEvent.KEY_PRESSED) {
                dialog.requestFocus();
            }
        };
        for (Window window : below) {
            window.addEventFilter(InputEvent.ANY, hold);
            window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, hold);
        }
        dialog.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            for (Window window : below) {
                window.removeEventFilter(InputEvent.ANY, hold);
                window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, hold);
            }
        });
    }
}
