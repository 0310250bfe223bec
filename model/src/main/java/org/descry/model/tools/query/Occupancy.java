package org.descry.model.tools.query;

import java.util.EnumMap;
import java.util.Map;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;

/** How the slots of a heap are used.
 *
 * @param freeStart where the first of the longest runs of empty slots starts
 * @param freeLength its length, 0 in a full heap */
public record Occupancy(
        long used, long nulls, long stale, long faulty, long duplicates, long freeStart, long freeLength) {
    public static Scan<Occupancy> of(Heap heap) {
        Tally tally = new Tally(heap);
        return Scan.usedSlots(heap, (held, slot) -> tally.add(slot), () -> tally)
                .then(0.15, counted -> Duplicates.in(heap).map(counted::with));
    }

    private static final class Tally {
        private final Heap heap;
        private final Map<SlotState, Long> counts = new EnumMap<>(SlotState.class);
        private long used;
        private long afterLastUsed;
        private long freeStart;
        private long freeLength;

        Tally(Heap heap) {
            this.heap = heap;
        }

        void add(long slot) {
            used++;
            SlotState state = SlotSummary.state(heap.summary(slot));
            if (state != SlotState.VALID) {
                counts.merge(state, 1L, Long::sum);
            }
            endFreeRun(slot);
            afterLastUsed = slot + 1;
        }

        Occupancy with(SlotSet duplicates) {
            endFreeRun(heap.size());
            return new Occupancy(
                    used,
                    counts.getOrDefault(SlotState.NULL, 0L),
                    counts.getOrDefault(SlotState.STALE, 0L),
                    counts.getOrDefault(SlotState.FAULTY, 0L),
                    duplicates.size(),
                    freeStart,
                    freeLength);
        }

        private void endFreeRun(long end) {
            if (end - afterLastUsed > freeLength) {
                freeStart = afterLastUsed;
                freeLength = end - afterLastUsed;
            }
        }
    }
}
