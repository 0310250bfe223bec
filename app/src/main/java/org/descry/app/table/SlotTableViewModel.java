package org.descry.app.table;

import static java.util.Objects.requireNonNullElse;

import javafx.beans.value.ObservableValue;
import org.descry.app.find.FindViewModel;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.SlotColumn;
import org.descry.model.tools.query.SlotOrder;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** The rows of the table: the selected heap's slots, or Find's matches in it, in the chosen order. */
final class SlotTableViewModel {
    /** The slots of {@code heap} in the order of their rows. */
    record Rows(@Nullable Heap heap, SlotOrder order) {
        String text(SlotColumn column, long row) {
            return heap == null || row >= order.size() ? "" : column.text(heap, order.slotAt(row));
        }
    }

    private final Selection selection;
    private final FindViewModel find;
    private final ScanRunner runner;
    private final LiveValue<Rows> rows = new LiveValue<>(new Rows(null, SlotOrder.NONE));
    private SlotColumn column = SlotColumn.SLOT;
    private boolean descending;
    private boolean showing;

    SlotTableViewModel(Workspace workspace, Selection selection, FindViewModel find) {
        this.selection = selection;
        this.find = find;
        runner = workspace.timeSlices().newRunner();
        find.matches().subscribe((old, now) -> reload());
        selection.events().subscribe(event -> {
            if (event.changesState() || selection.heap() != rows.getValue().heap()) {
                reload();
            }
        });
    }

    /** Until new rows are ready, these are the last ones of the same heap, or none. */
    ObservableValue<Rows> rows() {
        return rows;
    }

    /** From 0 to 1 during a long sort, and otherwise null. */
    ObservableValue<@Nullable Double> progress() {
        return runner.progress();
    }

    /** Whether other rows are on their way. */
    boolean isWaiting() {
        return runner.isRunning() || find.isSearching();
    }

    /** A table that does not show has no rows, and costs nothing. */
    void setShowing(boolean now) {
        showing = now;
        reload();
    }

    void sortBy(SlotColumn newColumn, boolean newDescending) {
        column = newColumn;
        descending = newDescending;
        reload();
    }

    private void reload() {
        Heap heap = selection.heap();
        if (heap == null || !showing || find.isSearching()) {
            runner.cancel();
        } else {
            SlotSet slots = requireNonNullElse(find.matchesIn(heap), SlotSet.all(heap));
            runner.start(SlotOrder.of(heap, slots, column, descending), order -> rows.set(new Rows(heap, order)));
            if (!runner.isRunning()) {
                return;
            }
        }
        Rows last = rows.getValue();
        rows.set(showing && last.heap() == heap ? last : new Rows(heap, SlotOrder.NONE));
    }
}
