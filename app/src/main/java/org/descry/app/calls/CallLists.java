package org.descry.app.calls;

import static org.descry.model.text.Words.grouped;

import java.util.List;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.Keys;
import org.descry.app.ui.LiveList;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Finding;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.tools.query.SkippedTables;

/** The Problems and Calls lists. Each row leads to its slot and member. */
public final class CallLists extends TabPane {
    static final double ROW_HEIGHT = 24;

    private final CallMenus menus;
    private final ProblemsViewModel problems;
    private final StringProperty verdict = new SimpleStringProperty();

    public CallLists(Workspace workspace, Selection selection, CallMenus menus) {
        this.menus = menus;
        getStylesheets().add(Sheets.beside(CallLists.class, "calls.css"));
        problems = new ProblemsViewModel(workspace, selection);
        ObservableValue<Verdict> judged = new VerdictViewModel(workspace, selection).verdict();
        judged.subscribe(now -> verdict.set(now.text()));
        LiveList<Step> calls = new LiveList<>(
                "Calls",
                "Every heap, resource and view that you commit is a call here.",
                step -> row(step, workspace.replay()),
                step -> selection.selectInOrder(step.index()),
                step -> selection.edit(step.index(), null));
        calls.setId("calls");
        calls.setFixedCellSize(ROW_HEIGHT);
        calls.offerMenu(menus::of);
        // Elsewhere the key deletes whatever wrote the selected slots, which for a copy may be later calls too.
        calls.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            Step step = selection.step();
            if (Keys.deletes(event) && step != null) {
                event.consume();
                menus.actions().delete(step);
            }
        });
        Tab problemsTab = Controls.tab("", new ProblemsPane(problems, judged, selection, menus));
        Tab callsTab = Controls.tab("", new CallDrag(calls, menus.actions()));
        getTabs().addAll(problemsTab, callsTab);
        problems.rows().subscribe(rows -> problemsTab.setText(problems.title()));
        Runnable showCalls = () -> {
            List<Step> steps = workspace.replay().steps();
            Step selected = selection.step();
            calls.show(steps, selected == null ? -1 : selected.index());
            callsTab.setText("Calls (" + grouped(steps.size()) + ")");
        };
        showCalls.run();
        selection.events().subscribe(event -> showCalls.run());
    }

    /** How many rows the Problems list has. A closed group counts as one. */
    public ReadOnlyIntegerProperty problemRows() {
        return problems.rowCount();
    }

    /** One line about the whole layout, such as "12 errors, 1 warning · 2 not checked". */
    public ReadOnlyStringProperty verdict() {
        return verdict;
    }

    public CallMenus menus() {
        return menus;
    }

    public void focus() {
        getSelectionModel().getSelectedItem().getContent().requestFocus();
    }

    private static Node row(Step step, Replay replay) {
        Severity worst = Finding.worst(step.findings());
        boolean unchecked =
                worst == null && SkippedTables.first(step.call(), replay.state().scopeAt(step.index())) != null;
        Severity mark = unchecked ? Severity.INFO : worst;
        String result = step.result() == null || step.result().equals("S_OK") ? "" : " → " + step.result();
        return line(
                step.index(),
                mark == null ? Icons.valid() : Icons.of(mark),
                Controls.label(step.call().function(), "function"),
                Controls.label((unchecked ? "(not fully checked) " : "") + CallSummary.of(step.call()) + result));
    }

    /** A row about the call at {@code index}. */
    public static HBox line(int index, Node icon, Label head, Label text) {
        head.setMinWidth(Region.USE_PREF_SIZE);
        Label number = Controls.label(String.valueOf(index), "index");
        number.setMinWidth(Region.USE_PREF_SIZE);
        HBox line = new HBox(8, number, icon, head, text);
        line.setAlignment(Pos.CENTER_LEFT);
        line.setAccessibleText(
                "Call %s, %s, %s, %s".formatted(index, icon.getAccessibleText(), head.getText(), text.getText()));
        return line;
    }
}
