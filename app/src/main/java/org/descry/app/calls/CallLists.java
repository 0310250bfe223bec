package org.descry.app.calls;

import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.grouped;

import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.descry.api.Severity;
import org.descry.app.calls.ProblemsViewModel.Problem;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Step;
import org.descry.model.text.Words;

/** The Problems and Calls lists. Each row leads to its slot and member. */
public final class CallLists extends TabPane {
    private static final double ROW_HEIGHT = 24;

    private final Selection selection;
    private final LiveList<Problem> problems;
    private final IntegerProperty problemRows = new SimpleIntegerProperty();
    private final StringProperty verdict = new SimpleStringProperty();

    public CallLists(Workspace workspace, Selection selection) {
        this.selection = selection;
        problems = new LiveList<>("Problems", "No problems.", CallLists::row, this::choose, this::open);
        LiveList<Step> calls = new LiveList<>(
                "Calls",
                "Every heap, resource and view that you commit is a call here.",
                CallLists::row,
                step -> selection.selectInOrder(step.index()),
                step -> selection.edit(step.index(), null));
        problems.setId("problems");
        calls.setId("calls");
        problems.setFixedCellSize(ROW_HEIGHT);
        calls.setFixedCellSize(ROW_HEIGHT);
        Tab problemsTab = Controls.tab("", problems);
        Tab callsTab = Controls.tab("", calls);
        getTabs().addAll(problemsTab, callsTab);
        ProblemsViewModel model = new ProblemsViewModel(workspace, selection);
        model.rows().subscribe(rows -> {
            problems.show(
                    rows, model.rowToHighlight(problems.getSelectionModel().getSelectedIndex()));
            problemsTab.setText(model.title());
            problemRows.set(rows.size());
        });
        new VerdictViewModel(workspace, selection).verdict().subscribe(now -> verdict.set(now.text()));
        Runnable showCalls = () -> {
            List<Step> steps = workspace.replay().steps();
            Step selected = selection.step();
            calls.show(steps, selected == null ? -1 : selected.index());
            callsTab.setText("Calls (" + grouped(steps.size()) + ")");
        };
        showCalls.run();
        selection.events().subscribe(event -> showCalls.run());
    }

    /** How many rows the Problems list has while its groups are closed. */
    public ReadOnlyIntegerProperty problemRows() {
        return problemRows;
    }

    /** One line about the whole layout, such as "12 errors, 1 warning · 2 not checked". */
    public ReadOnlyStringProperty verdict() {
        return verdict;
    }

    public void focus() {
        getSelectionModel().getSelectedItem().getContent().requestFocus();
    }

    /** Shows the member, but leaves the keyboard in the list so that the arrows go on working. */
    private void choose(Problem problem) {
        open(problem);
        problems.requestFocus();
    }

    private void open(Problem problem) {
        selection.edit(problem.step().index(), problem.finding().field());
    }

    private static Node row(Problem problem) {
        Call call = problem.step().call();
        Finding finding = problem.finding();
        Object place = requireNonNullElse(call.given(Param.DEST), requireNonNullElse(call.newName(), call.function()));
        /* An imported call's caption quotes its source line. It comes last, so that it is cut first. */
        return line(
                problem.step().index(),
                Icons.of(finding.severity()),
                Controls.label(place + sourcePlace(call), "place"),
                Controls.tipped(finding.message()
                        + (call.caption().isEmpty()
                                ? ""
                                : "  —  " + call.caption().replace('\n', ' '))));
    }

    private static String sourcePlace(Call call) {
        /* Without its folders, since this label is never cut. The caption has them. */
        String place = call.provenance().place();
        String brief = place.substring(Math.max(place.lastIndexOf('/'), place.lastIndexOf('\\')) + 1);
        return brief.isEmpty() ? "" : ", " + Words.printable(brief);
    }

    private static Node row(Step step) {
        Severity worst = Finding.worst(step.findings());
        String result = step.result() == null || step.result().equals("S_OK") ? "" : " → " + step.result();
        return line(
                step.index(),
                worst == null ? Icons.valid() : Icons.of(worst),
                Controls.label(step.call().function(), "function"),
                Controls.label(CallSummary.of(step.call()) + result));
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
