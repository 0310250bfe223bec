package org.descry.app.grid;

import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** A heap as it stood at one refresh. What is drawn from it may be kept for as long as it is the current one. */
final class HeapContents {
    private final Heap heap;
    /** Gives the first lit slot of a run, or -1. */
    private final @Nullable LongBinaryOperator lit;

    HeapContents(Heap heap, @Nullable Predicate<Descriptor> lit, @Nullable SlotSet found) {
        this.heap = heap;
        this.lit = found != null ? found::firstIn : lit == null ? null : new LitSlots(heap, lit)::firstIn;
    }

    Heap heap() {
        return heap;
    }

    boolean isLit(long first, long end) {
        return lit != null && lit.applyAsLong(first, end) >= 0;
    }

    boolean dimsUnlit() {
        return lit != null;
    }

    /** The slot that stands for a run which shares a pixel. */
    long mostNotable(long first, long end) {
        byte strongest = heap.strongestSummary(first, end);
        long firstLit = lit == null || needsAttention(strongest) ? -1 : lit.applyAsLong(first, end);
        if (firstLit >= 0) {
            return firstLit;
        }
        long slot = first;
        while (heap.summary(slot) != strongest) {
            slot++;
        }
        return slot;
    }

    static boolean needsAttention(int look) {
        return SlotSummary.state(look).compareTo(SlotState.WARNING) >= 0;
    }
}
