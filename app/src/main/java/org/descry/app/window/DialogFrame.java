package org.descry.app.window;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.descry.app.ui.Magnifier;

/** A dialog that fits its content and the screen, and keeps input from the windows below it. */
final class DialogFrame extends Dialog<ButtonType> {
    /** Room for the title bar and the buttons. */
    private static final double MARGIN = 120;
    /** A window's least size includes its frame, which X11 tells only some time after the window shows. */
    private static final double FRAME_HEIGHT = 36;

    private static final double FRAME_WIDTH = 12;
    private static final Duration SETTLING = Duration.millis(250);

    DialogFrame(Stage owner, String title, Region content, double magnification) {
        initOwner(owner);
        initModality(Modality.NONE);
        setTitle(title);
        setResizable(true);
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Magnifier magnified = new Magnifier(content);
        magnified.setFactor(magnification);
        magnified.setMostSize(screen.getWidth() - MARGIN / 2, screen.getHeight() - MARGIN * magnification);
        getDialogPane().setContent(magnified);
        Stage window = (Stage) getDialogPane().getScene().getWindow();
        window.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
            // Late events of X11 window managers otherwise leave it at GTK's default size, or at its content's least.
            window.setMinWidth(getDialogPane().prefWidth(-1) + FRAME_WIDTH);
            window.setMinHeight(getDialogPane().prefHeight(-1) + FRAME_HEIGHT);
            block(owner, window);
            PauseTransition settling = new PauseTransition(SETTLING);
            settling.setOnFinished(settled -> leaveCorner(owner, window));
            settling.play();
        });
    }

    /** The same late events can lose its place, and leave its title bar above the screen. */
    private static void leaveCorner(Stage owner, Stage dialog) {
        if (dialog.getX() <= 0 && dialog.getY() <= 0) {
            dialog.setX(owner.getX() + Math.max(0, owner.getWidth() - dialog.getWidth()) / 2);
            dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - dialog.getHeight()) / 2);
        }
    }

    private static void block(Stage owner, Stage dialog) {
        List<Window> below = Window.getWindows().stream()
                .filter(each -> each == owner
                        || (each != dialog
                                && each instanceof Stage other
                                && other.getScene().getRoot() instanceof DialogPane))
                .toList();
        InputBlock block = new InputBlock(below, dialog::requestFocus);
        dialog.addEventHandler(WindowEvent.WINDOW_HIDING, event -> block.lift());
    }
}
