package org.descry.app.ui;

import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** What a key means, on any system. */
public final class Keys {
    private Keys() {}

    /** A Mac's delete key is the backspace of other keyboards. Neither deletes anything but text while the user types. */
    public static boolean deletes(KeyEvent event) {
        return (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE)
                && !(event.getTarget() instanceof Node target && takesText(target));
    }

    public static boolean opensMenu(KeyEvent event) {
        return event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown());
    }

    /** Whether the node is, or is part of, a control that text is typed into or copied from. */
    public static boolean takesText(@Nullable Node focused) {
        return Stream.iterate(focused, Objects::nonNull, Node::getParent)
                .anyMatch(node -> node instanceof TextInputControl
                        || node instanceof Spinner
                        || (node instanceof ComboBoxBase<?> box && box.isEditable())
                        // RichTextFX's areas are no TextInputControls.
                        || node.getStyleClass().contains("styled-text-area"));
    }
}
