package org.descry.app.picture;

import java.util.HashMap;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** A heap as it stood at one refresh. What is drawn from it may be kept for as long as it is the current one. */
public final class HeapContents {
    private static final int MOST_FAULTS_SORTED = 1000;
    private static final int MOST_LABELS_KEPT = 4096;

    private final Heap heap;
    /** Gives the first lit slot of a run, or -1. */
    private final @Nullable LongBinaryOperator lit;

    private final @Nullable SlotSet inFlight;
    private final Coloring coloring;
    private final @Nullable HeapShades shades;
    private final Map<Descriptor, ViewLabel> labels = new HashMap<>();

    /** @param inFlight null in a layout without queues */
    public HeapContents(
            Heap heap,
            @Nullable Predicate<Descriptor> lit,
            @Nullable SlotSet found,
            @Nullable SlotSet inFlight,
            Coloring coloring) {
        this.inFlight = inFlight;
        this.heap = heap;
        this.coloring = coloring;
        this.lit = found != null ? found::firstIn : lit == null ? null : new LitSlots(heap, lit)::firstIn;
        shades = coloring.shadesOf(heap);
    }

    public Heap heap() {
        return heap;
    }

    Coloring coloring() {
        return coloring;
    }

    /** The number of the colour that stands for these slots. */
    int shade(long first, long end) {
        return shades == null ? Coloring.NEUTRAL : shades.firstIn(first, end);
    }

    ViewLabel labelOf(Descriptor held) {
        if (labels.size() > MOST_LABELS_KEPT) {
            labels.clear();
        }
        return labels.computeIfAbsent(held, ViewLabel::of);
    }

    @Nullable
    SlotSet inFlight() {
        return inFlight;
    }

    boolean isInFlight(long first, long end) {
        return inFlight != null && inFlight.firstIn(first, end) >= 0;
    }

    /** Whether the slot is drawn as written too early, and not as faulty. Only a layout with queues has that in its legend. */
    boolean isTooEarly(long slot) {
        return inFlight != null && HeapText.isTooEarly(heap, slot);
    }

    /** How many of the faulty slots are {@link #isTooEarly}; -1 if there are too many to look at. */
    public long countTooEarly() {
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

    public boolean isLit(long first, long end) {
        return lit != null && lit.applyAsLong(first, end) >= 0;
    }

    public boolean dimsUnlit() {
        return lit != null;
    }

    /** The slot that stands for a run which shares a pixel. */
    public long mostNotable(long first, long end) {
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
