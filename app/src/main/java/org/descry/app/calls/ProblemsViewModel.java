package org.descry.app.calls;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.descry.api.Severity;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SelectionEvent;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** The rows of the Problems list. They are listed anew only when the findings may have changed. */
final class ProblemsViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final ScanRunner runner;
    private final LiveValue<List<ProblemRow>> rows = new LiveValue<>(List.of());
    private final IntegerProperty rowCount = new SimpleIntegerProperty();
    private final Set<Repeats.Key> open = new HashSet<>();
    private ProblemGroups groups = new ProblemGroups();

    ProblemsViewModel(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        runner = workspace.timeSlices().newRunner();
        regroup();
        selection.events().subscribe(event -> {
            if (event.isLoad()) {
                open.clear();
            }
            // History changes no finding, but it stops a count that is under way.
            boolean isHistory = event instanceof SelectionEvent.Rebound rebound
                    && rebound.cause() instanceof WorkspaceEvent.HistoryShown;
            if (event.changesState() && (!isHistory || runner.isRunning())) {
                regroup();
            } else {
                rows.set(rows.getValue());
            }
        });
    }

    /** Set again after every move too, since another row is then to be highlighted. */
    ObservableValue<List<ProblemRow>> rows() {
        return rows;
    }

    /** A closed group counts as one. */
    ReadOnlyIntegerProperty rowCount() {
        return rowCount;
    }

    /** Whether the rows stand only for the first of very many problems so far. */
    boolean isCounting() {
        return runner.isRunning();
    }

    String title() {
        int total = Stream.of(Severity.values())
                .mapToInt(workspace.replay().problems()::count)
                .sum();
        return total == 0 ? "Problems" : "Problems (" + grouped(total) + ")";
    }

    /** Opens or closes a group, and returns its row. */
    int setOpen(Repeats repeats, boolean opened) {
        if (opened ? open.add(repeats.key()) : open.remove(repeats.key())) {
            list();
        }
        return rowOf(repeats);
    }

    /** The row {@code highlighted} if it is about the selected call, or else that call's first row or group, or -1. */
    int rowToHighlight(int highlighted) {
        Step selected = selection.step();
        List<ProblemRow> all = rows.getValue();
        if (selected == null || selected.findings().isEmpty()) {
            return -1;
        }
        if (highlighted >= 0
                && highlighted < all.size()
                && all.get(highlighted).lead().step() == selected) {
            return highlighted;
        }
        int own = firstRow(row -> row instanceof ProblemRow.Single && row.lead().step() == selected);
        return own >= 0
                ? own
                : rowOf(groups.repeatsOf(
                        new Problem(selected, selected.findings().get(0))));
    }

    private int rowOf(@Nullable Repeats repeats) {
        return firstRow(row -> row instanceof ProblemRow.Group group && group.repeats() == repeats);
    }

    private int firstRow(Predicate<ProblemRow> wanted) {
        List<ProblemRow> all = rows.getValue();
        return IntStream.range(0, all.size())
                .filter(row -> wanted.test(all.get(row)))
                .findFirst()
                .orElse(-1);
    }

    private void regroup() {
        groups = new ProblemGroups();
        runner.start(groups.adding(workspace.replay().problems().steps()), done -> list());
        if (runner.isRunning()) {
            // The old rows would lead to calls that are gone.
            list();
        }
    }

    private void list() {
        List<ProblemRow> shown = new ArrayList<>();
        for (ProblemRow row : groups.rows()) {
            if (row instanceof ProblemRow.Group group
                    && open.contains(group.repeats().key())) {
                Repeats repeats = group.repeats();
                shown.add(new ProblemRow.Group(repeats, true));
                repeats.listed().forEach(problem -> shown.add(new ProblemRow.Single(problem, repeats)));
                if (repeats.count() > repeats.listed().size()) {
                    shown.add(new ProblemRow.Rest(repeats));
                }
            } else {
                shown.add(row);
            }
        }
        rows.set(shown);
        rowCount.set(shown.size());
    }
}
