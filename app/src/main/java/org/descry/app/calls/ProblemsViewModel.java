package org.descry.app.calls;

import static org.descry.model.text.Words.grouped;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.descry.api.Severity;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Finding;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;

/** The rows of the Problems list. They are listed anew only when the findings may have changed. */
final class ProblemsViewModel {
    /** Nobody reads further, and the count in the title stays exact. */
    private static final int MOST_ROWS = 10_000;

    record Problem(Step step, Finding finding) {}

    private final Workspace workspace;
    private final Selection selection;
    private final LiveValue<List<Problem>> rows;

    ProblemsViewModel(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        rows = new LiveValue<>(list(workspace.replay()));
        selection
                .events()
                .subscribe(event -> rows.set(event.changesState() ? list(workspace.replay()) : rows.getValue()));
    }

    /** Set again after every move too, since another row is then to be highlighted. */
    ObservableValue<List<Problem>> rows() {
        return rows;
    }

    String title() {
        int total = Stream.of(Severity.values())
                .mapToInt(workspace.replay().problems()::count)
                .sum();
        int listed = rows.getValue().size();
        return total == 0
                ? "Problems"
                : "Problems (" + (total > listed ? "first " + grouped(listed) + " of " : "") + grouped(total) + ")";
    }

    /** The row {@code highlighted} if it is about the selected call, or else the first that is, or -1. */
    int rowToHighlight(int highlighted) {
        Step selected = selection.step();
        List<Problem> all = rows.getValue();
        if (highlighted >= 0 && highlighted < all.size() && all.get(highlighted).step() == selected) {
            return highlighted;
        }
        return IntStream.range(0, all.size())
                .filter(row -> all.get(row).step() == selected)
                .findFirst()
                .orElse(-1);
    }

    private static List<Problem> list(Replay replay) {
        return replay.problems().steps().stream()
                .flatMap(step -> step.findings().stream().map(finding -> new Problem(step, finding)))
                .limit(MOST_ROWS)
                .toList();
    }
}
