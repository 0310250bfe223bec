package org.descry.app.form;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;

/** A label, its control, a line of help, and room for findings. */
final class RowView extends VBox {
    private final Editor editor;
    private final Label help;
    private final VBox notes = new VBox();

    RowView(String path, String name, String helpText, Editor editor) {
        this.editor = editor;
        Node control = editor.node();
        control.setId("field-" + path.replace('.', '-'));
        control.setAccessibleHelp(helpText);
        Label label = Controls.label(name, "member");
        label.setMnemonicParsing(false);
        label.setLabelFor(control);
        help = Controls.wrapped(helpText, "help");
        notes.getStyleClass().add("notes");
        getStyleClass().add("form-row");
        if (editor.wide()) {
            getChildren().addAll(label, control);
        } else {
            HBox line = new HBox(label, Controls.spacer(), control);
            line.setAlignment(Pos.CENTER_LEFT);
            label.setMinWidth(USE_PREF_SIZE);
            control.getStyleClass().add("value");
            getChildren().add(line);
        }
        getChildren().addAll(help, notes);
        show(List.of(), false);
    }

    Editor editor() {
        return editor;
    }

    void show(List<? extends Node> findings, boolean faulty) {
        notes.getChildren().setAll(findings);
        Controls.setShown(notes, !findings.isEmpty());
        Controls.setShown(help, findings.isEmpty() && !help.getText().isEmpty());
        editor.node().pseudoClassStateChanged(Styles.STATE_DANGER, faulty);
    }

    void focus() {
        Node control = editor.node();
        while (control instanceof Pane pane) {
            // A line that starts with a label has its link at the end.
            List<Node> parts = pane.getChildren();
            control = parts.get(parts.get(0) instanceof Label ? parts.size() - 1 : 0);
        }
        control.requestFocus();
    }
}
