package org.descry.app.workspace;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The slot that others are compared with. It is a place, so it shows whatever the slot comes to hold. */
public final class Pin {
    /** A heap that an edit or the history has taken away stays pinned, since it may come back. */
    public record Place(Heap heap, long slot) {
        /** Such as "views[3]". */
        public String name() {
            return Words.printable(heap.name()) + "[" + slot + "]";
        }
    }

    private final Workspace workspace;
    private final Selection selection;
    private final LiveValue<@Nullable Place> place = new LiveValue<>(null);
    /** How many heaps there were when the pinned one was last seen. Only a rename leaves as many. */
    private int heapCount;

    public Pin(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        selection.events().subscribe(event -> {
            if (event.isLoad()) {
                place.set(null);
            } else if (event.changesState()) {
                follow();
            }
        });
    }

    public ObservableValue<@Nullable Place> place() {
        return place;
    }

    /** The slot that the panes describe; null if no slot is selected. */
    public @Nullable Place selected() {
        Heap heap = selection.heap();
        return heap != null && selection.target() instanceof Target.Slots slots
                ? new Place(heap, slots.range().focus())
                : null;
    }

    public boolean isSelectedPinned() {
        return place.getValue() != null && Objects.equals(place.getValue(), selected());
    }

    /** Pins the selected slot, or unpins it if it is the pinned one. */
    public void toggle() {
        Place wanted = selected();
        if (isSelectedPinned()) {
            clear();
        } else if (wanted == null) {
            workspace.status().set("Select a slot to pin.");
        } else {
            heapCount = workspace.replay().state().heaps().size();
            place.set(wanted);
            workspace.status().set("Pinned " + wanted.name() + ". Select another slot to compare the two.");
        }
    }

    public void clear() {
        Place old = place.getValue();
        place.set(null);
        workspace.status().set(old == null ? "No slot is pinned." : "Unpinned " + old.name() + ".");
    }

    /** An edit may make the heap anew, and may rename it. */
    private void follow() {
        Place old = place.getValue();
        List<Heap> heaps = workspace.replay().state().heaps();
        if (old == null) {
            return;
        }
        Optional<Heap> now = workspace.holds(old.heap()) ? Optional.of(old.heap()) : successor(old.heap(), heaps);
        now.ifPresent(heap -> {
            heapCount = heaps.size();
            if (!heap.equals(old.heap())) {
                place.set(new Place(heap, old.slot()));
            }
        });
    }

    private Optional<Heap> successor(Heap old, List<Heap> heaps) {
        int time = old.step().index();
        return heaps.stream()
                .filter(heap -> heap.name().equals(old.name()))
                .min(Comparator.comparingInt(heap -> Math.abs(heap.step().index() - time)))
                .or(() -> heaps.stream()
                        .filter(heap -> heaps.size() == heapCount && heap.step().index() == time)
                        .findFirst());
    }
}
