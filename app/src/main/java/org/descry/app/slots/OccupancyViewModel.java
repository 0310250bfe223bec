package org.descry.app.slots;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.descry.app.find.FindViewModel;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.Occupancy;
import org.jspecify.annotations.Nullable;

/** The figures of the selected heap, and the ways from them to its slots. */
final class OccupancyViewModel {
    /** @param occupancy null until the heap has been counted for the first time */
    record Figures(Heap heap, @Nullable Occupancy occupancy) {}

    private final Selection selection;
    private final FindViewModel find;
    private final ObservableValue<Boolean> showing;
    private final ScanRunner runner;
    private final ObjectProperty<@Nullable Figures> figures = new SimpleObjectProperty<>();
    private @Nullable Heap heap;

    OccupancyViewModel(Workspace workspace, Selection selection, FindViewModel find, ObservableValue<Boolean> showing) {
        this.selection = selection;
        this.find = find;
        this.showing = showing;
        runner = workspace.timeSlices().newRunner();
        showing.subscribe(now -> count());
        selection.events().subscribe(event -> {
            if (event.changesState() || selection.heap() != heap) {
                count();
            }
        });
    }

    /** Null without a heap. During a recount these are the last figures of the same heap. */
    ObservableValue<@Nullable Figures> figures() {
        return figures;
    }

    /** From 0 to 1 during a long count, and otherwise null. */
    ObservableValue<@Nullable Double> progress() {
        return runner.progress();
    }

    void showFirst(String query) {
        find.showFirst(query);
    }

    void selectFreeRun() {
        Figures shown = figures.get();
        Occupancy occupancy = shown == null ? null : shown.occupancy();
        if (shown != null && occupancy != null && occupancy.freeLength() > 0) {
            long start = occupancy.freeStart();
            find.text().set("");
            selection.selectSlots(shown.heap(), new SlotRange(start + occupancy.freeLength() - 1, start));
        }
    }

    private void count() {
        Heap counted = selection.heap();
        heap = counted;
        if (counted == null || !showing.getValue()) {
            runner.cancel();
            figures.set(null);
            return;
        }
        runner.start(Occupancy.of(counted), occupancy -> figures.set(new Figures(counted, occupancy)));
        Figures shown = figures.get();
        if (shown == null || shown.heap() != counted) {
            figures.set(new Figures(counted, null));
        }
    }
}
