package org.descry.app.picture;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotSummary;

/**
 * Slots that a figure draws as one cell.
 *
 * @param summary see {@link SlotSummary}; of a mixed run, the strongest
 * @param name what the slots view, or nothing
 */
record SlotRun(long first, long count, byte summary, String name, boolean mixed) {
    private static final int SHORTEST_EMPTY = 3;
    private static final int SHORTEST_ALIKE = 17;
    private static final int MOST_RUNS = 128;
    private static final int EVEN_PARTS = 64;

    long end() {
        return first + count;
    }

    /** Covers the heap in as much detail as a bounded number of runs allows. Runs end at the cuts if they can. */
    static List<SlotRun> of(Heap heap, NavigableSet<Long> cuts) {
        List<SlotRun> runs = alike(heap, true, cuts);
        if (runs.size() > MOST_RUNS) {
            runs = alike(heap, false, cuts);
        }
        return runs.size() > MOST_RUNS ? evenParts(heap) : runs;
    }

    /** Stops once there are too many. */
    private static List<SlotRun> alike(Heap heap, boolean byName, NavigableSet<Long> cuts) {
        List<SlotRun> runs = new ArrayList<>();
        for (long slot = 0; slot < heap.size() && runs.size() <= MOST_RUNS; ) {
            byte summary = heap.summary(slot);
            long limit = Math.min(heap.size(), requireNonNullElse(cuts.higher(slot), Long.MAX_VALUE));
            long end = Math.min(limit, endOfRun(heap, slot, byName));
            long step = end - slot >= (summary == SlotSummary.EMPTY ? SHORTEST_EMPTY : SHORTEST_ALIKE) ? end - slot : 1;
            for (; slot < end; slot += step) {
                boolean several = !byName && endOfRun(heap, slot, true) < slot + step;
                runs.add(new SlotRun(slot, step, summary, several ? "various" : nameAt(heap, slot), false));
            }
        }
        return runs;
    }

    private static List<SlotRun> evenParts(Heap heap) {
        List<SlotRun> runs = new ArrayList<>();
        long share = (heap.size() + EVEN_PARTS - 1) / EVEN_PARTS;
        for (long slot = 0; slot < heap.size(); slot += share) {
            long end = Math.min(heap.size(), slot + share);
            byte summary = heap.strongestSummary(slot, end);
            boolean mixed = endOfRun(heap, slot, true) < end;
            runs.add(new SlotRun(slot, end - slot, summary, mixed ? "" : nameAt(heap, slot), mixed));
        }
        return runs;
    }

    private static long endOfRun(Heap heap, long first, boolean byName) {
        byte summary = heap.summary(first);
        if (summary == SlotSummary.EMPTY) {
            long next = heap.nextUsed(first + 1);
            return next < 0 ? heap.size() : next;
        }
        String name = nameAt(heap, first);
        long end = first + 1;
        while (end < heap.size()
                && heap.summary(end) == summary
                && (!byName || nameAt(heap, end).equals(name))) {
            end++;
        }
        return end;
    }

    private static String nameAt(Heap heap, long slot) {
        Descriptor held = heap.at(slot);
        return held == null
                ? ""
                : requireNonNullElse(
                        held.call().newName(), requireNonNullElse(held.call().viewed(), ""));
    }
}
