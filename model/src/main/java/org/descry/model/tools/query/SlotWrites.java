package org.descry.model.tools.query;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;
import org.jspecify.annotations.Nullable;

/** Finds the calls that wrote a slot. */
public final class SlotWrites implements Scan<List<Step>> {
    private final Heap heap;
    private final long slot;
    private final List<Step> found = new ArrayList<>();
    private @Nullable SlotWrite next;

    private SlotWrites(Heap heap, long slot) {
        this.heap = heap;
        this.slot = slot;
        next = heap.writeAt(slot);
    }

    /** The latest comes first. */
    public static Scan<List<Step>> of(Heap heap, long slot) {
        return new SlotWrites(heap, slot);
    }

    @Override
    public @Nullable List<Step> advance() {
        if (next == null) {
            return found;
        }
        found.add(next.step());
        next = heap.writeBefore(slot, next.time());
        return null;
    }

    @Override
    public double fraction() {
        return found.isEmpty()
                ? 0
                : 1
                        - (found.get(found.size() - 1).index() + 1.0)
                                / (found.get(0).index() + 1);
    }
}
