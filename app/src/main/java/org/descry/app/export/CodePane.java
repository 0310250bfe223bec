package org.descry.app.export;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.descry.app.form.DraftViewModel;
import org.descry.app.form.InspectorViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Selection;
import org.descry.model.exchange.export.CppExport;
import org.descry.model.state.object.Step;

/** The C++ of the call in the form, as it is typed. */
public final class CodePane extends StackPane {
    private final InspectorViewModel inspector;
    private final Selection selection;
    private final ObservableValue<Boolean> showing;
    private final CodeBox code = new CodeBox("cpp", "The selected call as C++");
    private final Label hint = Controls.label(
            "Select a slot or a call to see its C++. File > Export writes the whole layout.", Styles.TEXT_MUTED);

    public CodePane(InspectorViewModel inspector, Selection selection, ObservableValue<Boolean> showing) {
        this.inspector = inspector;
        this.selection = selection;
        this.showing = showing;
        hint.setWrapText(true);
        setPadding(new Insets(6));
        getChildren().addAll(code, hint);
        showing.addListener((property, was, is) -> refresh());
        inspector.inspected().subscribe(draft -> refresh());
    }

    private void refresh() {
        if (!showing.getValue()) {
            return;
        }
        DraftViewModel draft = inspector.draft();
        Step step = selection.step();
        String text = draft != null
                ? CppExport.snippetAt(draft.call(), draft.scope())
                : step != null ? CppExport.snippet(step.call(), null) : null;
        code.setVisible(text != null);
        hint.setVisible(text == null);
        code.show(text == null ? "" : text);
    }
}
