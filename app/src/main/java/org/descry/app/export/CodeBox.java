package org.descry.app.export;

import atlantafx.base.theme.Styles;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.descry.app.code.ShownText;
import org.descry.app.code.SourceArea;
import org.descry.app.code.Syntax;
import org.descry.app.ui.Controls;
import org.fxmisc.flowless.VirtualizedScrollPane;

/** C++ to read, with a button that copies it. */
public final class CodeBox extends HBox {
    private final SourceArea area = new SourceArea(Syntax.CPP);
    private ShownText code = ShownText.EMPTY;

    /** The text gets this id, and the button the same with "Copy" after it. */
    public CodeBox(String id, String description) {
        area.setId(id);
        area.setAccessibleText(description);
        area.setEditable(false);
        area.setWrapText(true);
        Button copy = Controls.button(
                "Copy",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, code.original() + "\n")),
                Styles.SMALL);
        copy.setId(id + "Copy");
        copy.setAccessibleText("Copy the code");
        copy.setMinWidth(USE_PREF_SIZE);
        VirtualizedScrollPane<SourceArea> scroller = new VirtualizedScrollPane<>(area);
        setHgrow(scroller, Priority.ALWAYS);
        setSpacing(6);
        getChildren().addAll(scroller, copy);
    }

    /** Keeps the scroll position, so that the line being edited in the form stays in sight. */
    public void show(String newCode) {
        if (!newCode.equals(code.original())) {
            code = ShownText.of(newCode);
            area.show(code.text() + (code.isWhole() ? "" : "\n// The code is too long to show. Copy takes all of it."));
            area.getUndoManager().forgetHistory();
        }
    }
}
