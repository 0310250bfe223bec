package org.descry.app.window;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/**
 * Keeps input from windows that lie below a dialog. JavaFX's own modality does so by fixing their size, which makes X11 window
 * managers take them out of their maximised state.
 */
final class InputBlock implements EventHandler<Event> {
    private final List<? extends Window> windows;
    private final Runnable onAttempt;
    private boolean pressed;

    /** @param onAttempt hears of each click or key that is refused */
    InputBlock(List<? extends Window> windows, Runnable onAttempt) {
        this.windows = windows;
        this.onAttempt = onAttempt;
        for (Window window : windows) {
            window.addEventFilter(InputEvent.ANY, this);
            window.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, this);
        }
    }

    void lift() {
        for (Window window : windows) {
            window.removeEventFilter(InputEvent.ANY, this);
            window.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, this);
        }
    }

    @Override
    public void handle(Event event) {
        EventType<?> type = event.getEventType();
        pressed |= type == MouseEvent.MOUSE_PRESSED;
        // What was under the mouse must still hear that it has left, or that a press from before has ended.
        if (type != MouseEvent.MOUSE_EXITED_TARGET && (type != MouseEvent.MOUSE_RELEASED || pressed)) {
            event.consume();
        }
        if (type == MouseEvent.MOUSE_PRESSED || type == KeyEvent.KEY_PRESSED) {
            onAttempt.run();
        }
    }
}
