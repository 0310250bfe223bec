package org.descry.app.export;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.descry.app.ui.Controls;

/** C++ to read, with a button that copies it. */
public final class CodeBox extends HBox {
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
        copy.setMinWidth(USE_PREF_SIZE);
        area.setWrapText(true);
        setHgrow(area, Priority.ALWAYS);
        setSpacing(6);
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
