package org.descry.model.tools.query;

import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;

/** How the slots of a heap are used.
 *
 * @param freeStart where the first of the longest runs of empty slots starts
 * @param freeLength its length, 0 in a full heap */
public record Occupancy(
        long used, long nulls, long stale, long faulty, long duplicates, long freeStart, long freeLength) {
    public static Occupancy of(Heap heap) {
        long freeStart = 0;
        long freeLength = 0;
        for (long slot = 0; slot < heap.size(); ) {
            long used = heap.nextUsed(slot);
            long end = used < 0 ? heap.size() : used;
            if (end - slot > freeLength) {
                freeStart = slot;
                freeLength = end - slot;
            }
            slot = end + 1;
        }
        return new Occupancy(
                heap.used(),
                heap.count(SlotState.NULL),
                heap.count(SlotState.STALE),
                heap.count(SlotState.FAULTY),
                Duplicates.in(heap).size(),
                freeStart,
                freeLength);
    }
}
