package org.descry.app.help;

import javafx.event.EventHandler;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/** The main window still gets what is typed while the help window opens. This passes it on to the search. */
final class EarlyTyping {
    private final Stage owner;
    private final HelpPane pane;
    private final EventHandler<KeyEvent> keys = this::onKey;

    EarlyTyping(Stage owner, Stage help, HelpPane pane) {
        this.owner = owner;
        this.pane = pane;
        owner.focusedProperty().subscribe(this::stop);
        // The desktop may never give the help window the keyboard.
        owner.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> stop());
        help.showingProperty().subscribe((was, showing) -> {
            if (!showing) {
                stop();
            }
        });
    }

    void start() {
        stop();
        if (owner.isFocused()) {
            owner.addEventFilter(KeyEvent.ANY, keys);
        }
    }

    private void stop() {
        owner.removeEventFilter(KeyEvent.ANY, keys);
    }

    private void onKey(KeyEvent event) {
        if (event.getEventType() == KeyEvent.KEY_TYPED) {
            pane.type(event);
        } else if (event.getEventType() == KeyEvent.KEY_PRESSED
                && !event.getCode().isModifierKey()) {
            String text = event.getText();
            if (text.isEmpty() || Character.isISOControl(text.charAt(0)) || event.isShortcutDown()) {
                stop();
            } else {
                event.consume();
            }
        }
    }
}
