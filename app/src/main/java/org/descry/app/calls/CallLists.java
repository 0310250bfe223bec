package org.descry.app.calls;

import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.grouped;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.text.Words;

/** The Problems and Calls lists. Each row leads to its slot and member. */
public final class CallLists extends TabPane {
    private static final double ROW_HEIGHT = 24;
    /** Nobody reads further, and the counts in the tab's title stay exact. */
    private static final int MOST_PROBLEMS = 10_000;

    private record Problem(Step step, Finding finding) {}

    private final Workspace workspace;
    private final Selection selection;
    private final LiveList<Problem> problems;
    private final LiveList<Step> calls;
    private final Tab problemsTab;
    private final Tab callsTab;

    public CallLists(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        problems = new LiveList<>("Problems", "No problems.", CallLists::row, this::choose, this::open);
        calls = new LiveList<>(
                "Calls",
                "Every heap, resource and view that you commit is a call here.",
                CallLists::row,
                step -> selection.selectCall(step.index()),
                step -> selection.edit(step.index(), null));
        problems.setId("problems");
        calls.setId("calls");
        problems.setFixedCellSize(ROW_HEIGHT);
        calls.setFixedCellSize(ROW_HEIGHT);
        problemsTab = Controls.tab("", problems);
        callsTab = Controls.tab("", calls);
        getTabs().addAll(problemsTab, callsTab);
        refresh();
        selection.events().subscribe(event -> refresh());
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

    private void refresh() {
        Replay replay = workspace.replay();
        Step selected = selection.step();
        List<Problem> rows = replay.problems().steps().stream()
                .flatMap(step -> step.findings().stream().map(finding -> new Problem(step, finding)))
                .limit(MOST_PROBLEMS)
                .toList();
        int current = problems.getSelectionModel().getSelectedIndex();
        boolean stays =
                current >= 0 && current < rows.size() && rows.get(current).step() == selected;
        problems.show(
                rows,
                stays ? current : rows.stream().map(Problem::step).toList().indexOf(selected));
        calls.show(replay.steps(), selected == null ? -1 : selected.index());
        int total =
                Stream.of(Severity.values()).mapToInt(replay.problems()::count).sum();
        problemsTab.setText(
                total == 0
                        ? "Problems"
                        : "Problems (" + (total > rows.size() ? "first " + grouped(rows.size()) + " of " : "")
                                + grouped(total) + ")");
        callsTab.setText("Calls (" + grouped(replay.steps().size()) + ")");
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
    public static Node line(int index, Node icon, Label head, Label text) {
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
