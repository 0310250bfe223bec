package org.descry.model.tools.query;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** What a query found in all heaps. Matches are numbered from 0, heap by heap. */
public final class SlotMatches {
    /** One match. */
    public record Match(Heap heap, long slot) {}

    /** @param before how many matches the earlier heaps have */
    private record InHeap(Heap heap, long before, SlotSet slots) {}

    private final IdentityHashMap<Heap, InHeap> byHeap = new IdentityHashMap<>();
    private final List<InHeap> matching = new ArrayList<>();
    private final String complaint;
    private long count;

    SlotMatches(String complaint) {
        this.complaint = complaint;
    }

    /** Takes every heap, in the layout's order. */
    void add(Heap heap, SlotSet slots) {
        InHeap found = new InHeap(heap, count, slots.size() == 0 ? SlotSet.NONE : slots);
        byHeap.put(heap, found);
        if (slots.size() > 0) {
            matching.add(found);
            count += slots.size();
        }
    }

    /** Why the query cannot be understood, or empty. */
    public String complaint() {
        return complaint;
    }

    public long count() {
        return count;
    }

    /** How many heaps have a match. */
    public int heaps() {
        return matching.size();
    }

    public SlotSet in(@Nullable Heap heap) {
        InHeap found = byHeap.get(heap);
        return found == null ? SlotSet.NONE : found.slots();
    }

    /** How many matches come before this slot. All do, if the heap is not one that was searched. */
    public long countBefore(@Nullable Heap heap, long slot) {
        InHeap found = byHeap.get(heap);
        return found == null ? count : found.before() + found.slots().countBelow(slot);
    }

    /** The match that has {@code rank} others before it. */
    public Match get(long rank) {
        int low = 0;
        for (int high = matching.size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (matching.get(middle).before() <= rank) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        InHeap found = matching.get(low);
        return new Match(found.heap(), found.slots().get(rank - found.before()));
    }
}
