package org.descry.app.picture;

import java.util.BitSet;
import java.util.function.Predicate;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotSummary;
import org.jspecify.annotations.Nullable;

/** Which slots of a heap match a predicate. Each slot is tested once, when it is first asked about. */
final class LitSlots {
    private static final int PAGE = 1024;
    private static final BitSet NONE = new BitSet();

    private final Heap heap;
    private final Predicate<Descriptor> matches;
    private final @Nullable BitSet[] pages;

    LitSlots(Heap heap, Predicate<Descriptor> matches) {
        this.heap = heap;
        this.matches = matches;
        pages = new BitSet[(int) (heap.size() / PAGE) + 1];
    }

    /** The first lit slot from {@code first} up to {@code end}, or -1. */
    long firstIn(long first, long end) {
        for (long base = first - first % PAGE; base < end; base += PAGE) {
            int found = page(base).nextSetBit((int) Math.max(0, first - base));
            if (found >= 0) {
                return base + found < end ? base + found : -1;
            }
        }
        return -1;
    }

    private BitSet page(long base) {
        BitSet page = pages[(int) (base / PAGE)];
        if (page == null) {
            page = test(base, Math.min(heap.size(), base + PAGE));
            pages[(int) (base / PAGE)] = page;
        }
        return page;
    }

    private BitSet test(long base, long end) {
        if (heap.strongestSummary(base, end) == SlotSummary.EMPTY) {
            return NONE;
        }
        BitSet lit = new BitSet(PAGE);
        for (long slot = base; slot < end; slot++) {
            Descriptor held = heap.at(slot);
            if (held != null && matches.test(held)) {
                lit.set((int) (slot - base));
            }
        }
        return lit;
    }
}
