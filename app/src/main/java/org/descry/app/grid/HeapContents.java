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
    private static final int MOST_FAULTS_SORTED = 1000;

    private final Heap heap;
    /** Gives the first lit slot of a run, or -1. */
    private final @Nullable LongBinaryOperator lit;

    private final @Nullable SlotsInFlight inFlight;

    HeapContents(
            Heap heap, @Nullable Predicate<Descriptor> lit, @Nullable SlotSet found, @Nullable SlotsInFlight inFlight) {
        this.inFlight = inFlight;
        this.heap = heap;
        this.lit = found != null ? found::firstIn : lit == null ? null : new LitSlots(heap, lit)::firstIn;
    }

    Heap heap() {
        return heap;
    }

    /** Null in a layout without queues. */
    @Nullable
    SlotsInFlight inFlight() {
        return inFlight;
    }

    boolean isInFlight(long slot) {
        return inFlight != null && inFlight.contains(slot);
    }

    /** Whether the slot is drawn as written too early, and not as faulty. Only a layout with queues has that in its legend. */
    boolean isTooEarly(long slot) {
        return inFlight != null && SlotText.isTooEarly(heap, slot);
    }

    /** How many of the faulty slots are {@link #isTooEarly}; -1 if there are too many to look at. */
    long countTooEarly() {
        if (inFlight == null) {
            return 0;
        }
        return heap.count(SlotState.FAULTY) > MOST_FAULTS_SORTED ? -1 : countTooEarly(0, heap.size());
    }

    private long countTooEarly(long first, long end) {
        if (first >= end || SlotSummary.state(heap.strongestSummary(first, end)) != SlotState.FAULTY) {
            return 0;
        }
        long middle = (first + end) / 2;
        return end - first > 1 ? countTooEarly(first, middle) + countTooEarly(middle, end) : isTooEarly(first) ? 1 : 0;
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

    static boolean needsAttention(int summary) {
        return SlotSummary.state(summary).compareTo(SlotState.WARNING) >= 0;
    }
}
