package org.descry.app.slots;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.descry.api.Severity;
import org.descry.app.calls.CallLists;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.state.LayoutState;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;
import org.descry.model.text.Words;
import org.descry.model.tools.query.Overlaps;
import org.jspecify.annotations.Nullable;

/** The calls that wrote a slot, and the views that overlap the one that it holds. */
public final class SlotPane extends GridPane {
    private static final int MOST_OVERLAPS = 1000;
    private static final double ROW_HEIGHT = 24;
    private final Workspace workspace;
    private final Selection selection;
    private final ObservableValue<Boolean> showing;
    private final Label writesTitle = Controls.label("", "section-title");
    private final Label overlapsTitle = Controls.label("", "section-title");
    private final LiveList<Step> writes;
    private final LiveList<Overlaps.Overlap> overlaps;
    private List<Step> history = List.of();
    private @Nullable Heap heap;
    private long slot = -1;

    public SlotPane(Workspace workspace, Selection selection, ObservableValue<Boolean> showing) {
        this.workspace = workspace;
        this.selection = selection;
        this.showing = showing;
        getStyleClass().add("slot-pane");
        writes = new LiveList<>(
                "Calls that wrote the slot",
                "Select a written slot to see the calls that wrote it.",
                SlotPane::row,
                step -> selection.selectCall(step.index()),
                step -> selection.edit(step.index(), null));
        /* Going to an overlap replaces this list, so the arrow keys must not. */
        overlaps = new LiveList<>(
                "Overlapping views",
                "No other view shares its bytes or subresources.",
                SlotPane::row,
                overlap -> {},
                this::goTo);
        overlaps.setOnMouseClicked(event -> {
            Overlaps.Overlap clicked = overlaps.getSelectionModel().getSelectedItem();
            if (clicked != null && event.getClickCount() == 1) {
                goTo(clicked);
            }
        });
        writes.setId("slotWrites");
        overlaps.setId("overlaps");
        addHalf(writesTitle, writes);
        addHalf(overlapsTitle, overlaps);
        showing.addListener((property, old, now) -> {
            follow();
            load();
        });
        load();
        follow();
        selection.events().subscribe(event -> {
            follow();
            if (event.changesState()) {
                load();
            }
        });
    }

    private void addHalf(Label title, LiveList<?> list) {
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setMinHeight(0);
        setVgrow(list, Priority.ALWAYS);
        addColumn(getColumnConstraints().size(), title, list);
        getColumnConstraints().add(half);
    }

    private void goTo(Overlaps.Overlap overlap) {
        selection.selectSlots(overlap.heap(), SlotRange.of(overlap.slot()));
    }

    /** Stays on the slot while one of its own calls is selected, so that its history can be stepped through. */
    private void follow() {
        Step step = selection.step();
        if (selection.target() instanceof Target.Slots || step == null || !history.contains(step)) {
            long wanted = selection.target() instanceof Target.Slots slots
                    ? slots.range().focus()
                    : -1;
            if (heap != selection.heap() || slot != wanted) {
                heap = selection.heap();
                slot = wanted;
                load();
            }
        }
        writes.show(history, step == null ? -1 : history.indexOf(step));
    }

    private void load() {
        LayoutState state = workspace.replay().state();
        history = new ArrayList<>();
        List<Overlaps.Overlap> found = List.of();
        writesTitle.setText("Writes");
        if (showing.getValue() && heap != null && slot >= 0 && state.heaps().contains(heap)) {
            for (SlotWrite write = heap.writeAt(slot); write != null; write = write.before(heap, slot)) {
                history.add(write.step());
            }
            found = Overlaps.of(state, heap, slot, MOST_OVERLAPS + 1);
            writesTitle.setText(
                    "Writes to %s, latest first (%s)".formatted(place(heap, slot), Words.grouped(history.size())));
        }
        int count = Math.min(MOST_OVERLAPS, found.size());
        overlapsTitle.setText(
                "Overlapping views (" + (found.size() > count ? "first " : "") + Words.grouped(count) + ")");
        overlaps.show(found.subList(0, count), -1);
        writes.show(history, history.indexOf(selection.step()));
    }

    private static String place(Heap heap, long slot) {
        return Words.printable(Handle.slot(heap.name(), slot).toString());
    }

    private static Node row(Step step) {
        Severity worst = Finding.worst(step.findings());
        return CallLists.line(
                step.index(),
                worst == null ? Icons.valid() : Icons.of(worst),
                Controls.label(Words.capitalised(CallSummary.verb(step.call())), "function"),
                Controls.tipped(CallSummary.of(step.call())));
    }

    private static Node row(Overlaps.Overlap overlap) {
        Label place = Controls.label(place(overlap.heap(), overlap.slot()), "place");
        Label access = Controls.label(
                overlap.view().kind().noun() + (overlap.writes() ? " writes" : " reads"),
                overlap.writes() ? "writes" : "function");
        place.setMinWidth(USE_PREF_SIZE);
        access.setMinWidth(USE_PREF_SIZE);
        HBox row = new HBox(6, place, access, Controls.tipped(Words.printable(overlap.shared())));
        row.setAlignment(Pos.CENTER_LEFT);
        row.setAccessibleText(place.getText() + ", " + access.getText() + " " + overlap.shared());
        return row;
    }
}
