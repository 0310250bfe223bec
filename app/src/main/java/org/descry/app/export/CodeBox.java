package org.descry.app.export;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.StackPane;
import org.descry.app.ui.Controls;

/** C++ to read, with a button that copies it. */
public final class CodeBox extends StackPane {
    private final TextArea area = Controls.code("");

    /** The text gets this id, and the button the same with "Copy" after it. */
    public CodeBox(String id, String description) {
        area.setId(id);
        area.setAccessibleText(description);
        Button copy = Controls.button(
                "Copy",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, area.getText() + "\n")),
                Styles.SMALL);
        copy.setId(id + "Copy");
        copy.setAccessibleText("Copy the code");
        setAlignment(copy, Pos.TOP_RIGHT);
        setMargin(copy, new Insets(6, 16, 0, 0));
        getChildren().addAll(area, copy);
    }

    /** Keeps the scroll position, so that the line being edited in the form stays in sight. */
    public void show(String code) {
        if (!code.equals(area.getText())) {
            double top = area.getScrollTop();
            area.setText(code);
            area.setScrollTop(top);
        }
    }
}
