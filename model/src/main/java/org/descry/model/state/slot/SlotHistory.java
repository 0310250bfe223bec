package org.descry.model.state.slot;

import org.descry.model.state.object.Timed;
import org.descry.model.state.object.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The writes to the slots of one page. A write is noted once for the page or for each block that it covers whole, and
 * slot by slot only at its edges, so a large copy costs little.
 */
final class SlotHistory {
    private static final int BLOCK = 32;

    private final int size;
    private final Timeline<SlotWrite> all = new Timeline<>();

    // Each place holds null, a SlotWrite or a Timeline of them, because most are written at most once.
    private @Nullable Object @Nullable [] bySlot;
    private @Nullable Object @Nullable [] byBlock;
    private final @Nullable Object[] whole = new Object[1];

    SlotHistory(int size) {
        this.size = size;
    }

    void add(int first, int end, SlotWrite write) {
        all.add(write);
        note(first, end, write);
    }

    /** Takes back the latest write, which must be the one to these slots. */
    void removeLast(int first, int end) {
        all.removeLast();
        note(first, end, null);
    }

    /** The last write before that time to any slot of the page. */
    @Nullable
    SlotWrite lastWriteBefore(int time) {
        return all.latestBefore(time);
    }

    @Nullable
    SlotWrite latestBefore(int slot, int time) {
        SlotWrite write = bySlot == null ? null : latestIn(bySlot[slot], time);
        if (byBlock != null) {
            write = later(write, latestIn(byBlock[slot / BLOCK], time));
        }
        return whole[0] == null ? write : later(write, latestIn(whole[0], time));
    }

    private void note(int first, int end, @Nullable SlotWrite write) {
        if (end - first == size) {
            change(whole, 0, write);
            return;
        }
        int slot = first;
        while (slot < end) {
            if (slot % BLOCK == 0 && slot + BLOCK <= end) {
                byBlock = byBlock != null ? byBlock : new Object[(size + BLOCK - 1) / BLOCK];
                change(byBlock, slot / BLOCK, write);
                slot += BLOCK;
            } else {
                bySlot = bySlot != null ? bySlot : new Object[size];
                change(bySlot, slot++, write);
            }
        }
    }

    /** Adds a write to a place, or with null takes its latest away. */
    @SuppressWarnings("unchecked")
    private static void change(@Nullable Object[] places, int index, @Nullable SlotWrite write) {
        Object held = places[index];
        if (held instanceof Timeline<?> writes) {
            if (write == null) {
                writes.removeLast();
            } else {
                ((Timeline<SlotWrite>) writes).add(write);
            }
        } else if (held == null || write == null) {
            places[index] = write;
        } else {
            Timeline<SlotWrite> writes = new Timeline<>();
            writes.add((SlotWrite) held);
            writes.add(write);
            places[index] = writes;
        }
    }

    private static @Nullable SlotWrite latestIn(@Nullable Object place, int time) {
        if (place instanceof Timeline<?> writes) {
            return (SlotWrite) writes.latestBefore(time);
        }
        SlotWrite only = (SlotWrite) place;
        return only != null && (time == Timed.NEVER || only.time() < time) ? only : null;
    }

    private static @Nullable SlotWrite later(@Nullable SlotWrite one, @Nullable SlotWrite other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return one.time() > other.time() || (one.time() == other.time() && one.order() > other.order()) ? one : other;
    }
}
