package org.descry.model.export;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.state.Descriptor;
import org.descry.model.state.Heap;
import org.descry.model.state.Look;

/**
 * Slots that a figure draws as one cell.
 *
 * @param look see {@link Look}; of a mixed run, the strongest
 * @param name what the slots view, or nothing
 */
record SlotRun(long first, long count, byte look, String name, boolean mixed) {
    private static final int SHORTEST_EMPTY = 3;
    private static final int SHORTEST_ALIKE = 17;
    private static final int MOST_EXACT = 256;
    private static final int MOST_MIXED = 32;

    /** Covers the heap with a bounded number of runs. */
    static List<SlotRun> of(Heap heap) {
        List<SlotRun> runs = new ArrayList<>();
        long slot = 0;
        while (slot < heap.size() && runs.size() < MOST_EXACT) {
            byte look = heap.look(slot);
            long end = endOfRun(heap, slot);
            long step = end - slot >= (look == Look.EMPTY ? SHORTEST_EMPTY : SHORTEST_ALIKE) ? end - slot : 1;
            for (; slot < end; slot += step) {
                runs.add(new SlotRun(slot, step, look, nameAt(heap, slot), false));
            }
        }
        long share = (heap.size() - slot + MOST_MIXED - 1) / MOST_MIXED;
        for (; slot < heap.size(); slot += share) {
            long end = Math.min(heap.size(), slot + share);
            byte look = heap.strongestLook(slot, end);
            boolean mixed = end - slot > 1 && look != Look.EMPTY;
            runs.add(new SlotRun(slot, end - slot, look, mixed ? "" : nameAt(heap, slot), mixed));
        }
        return runs;
    }

    private static long endOfRun(Heap heap, long first) {
        byte look = heap.look(first);
        if (look == Look.EMPTY) {
            long next = heap.nextUsed(first + 1);
            return next < 0 ? heap.size() : next;
        }
        String name = nameAt(heap, first);
        long end = first + 1;
        while (end < heap.size() && heap.look(end) == look && nameAt(heap, end).equals(name)) {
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
