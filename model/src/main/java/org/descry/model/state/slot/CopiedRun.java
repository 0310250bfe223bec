package org.descry.model.state.slot;

import java.util.BitSet;
import java.util.function.Function;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** Consecutive slots that a copy filled from consecutive slots. It holds the very descriptors that it read. */
public final class CopiedRun implements SlotWrite {
    /** A longer run shares its source's pages with every other copy of them. */
    private static final int MOST_HELD_ALONE = 64;

    private final Step step;
    private final int order;
    private final Heap source;
    private final long sourceStart;
    private final Heap heap;
    private final long start;
    private final int count;
    private final @Nullable Descriptor[] @Nullable [] pages;

    /** Where in the first page the run starts. */
    private final int offset;

    CopiedRun(Step step, int order, Heap source, long sourceStart, Heap heap, long start, int count) {
        this.step = step;
        this.order = order;
        this.source = source;
        this.sourceStart = sourceStart;
        this.heap = heap;
        this.start = start;
        this.count = count;
        if (count <= MOST_HELD_ALONE) {
            @Nullable Descriptor[] held = new Descriptor[count];
            for (int i = 0; i < count; i++) {
                held[i] = Descriptor.share(source.at(sourceStart + i));
            }
            offset = 0;
            pages = new Descriptor[][] {held};
        } else {
            int firstPage = Heap.pageOf(sourceStart);
            offset = (int) sourceStart & SlotPage.MASK;
            pages = new Descriptor[Heap.pageOf(sourceStart + count - 1) - firstPage + 1][];
            for (int i = 0; i < pages.length; i++) {
                pages[i] = source.snapshot(firstPage + i);
            }
        }
    }

    @Override
    public Step step() {
        return step;
    }

    @Override
    public int order() {
        return order;
    }

    public Heap heap() {
        return heap;
    }

    public long start() {
        return start;
    }

    public long count() {
        return count;
    }

    public Heap source() {
        return source;
    }

    /** The slot of {@link #source} that this slot was filled from. */
    public long sourceOf(long slot) {
        return sourceStart + slot - start;
    }

    @Override
    public @Nullable Descriptor wrote(long slot) {
        long place = offset + slot - start;
        @Nullable Descriptor[] page = pages[Heap.pageOf(place)];
        return page == null ? null : page[(int) place & SlotPage.MASK];
    }

    /** Which of these slots are chosen, counted from the first, given a choice among each shared page. */
    BitSet select(long first, int slots, Function<@Nullable Descriptor @Nullable [], BitSet> choice) {
        BitSet chosen = new BitSet();
        long place = offset + first - start;
        for (int page = Heap.pageOf(place); page <= Heap.pageOf(place + slots - 1); page++) {
            int shift = (int) (((long) page << SlotPage.SHIFT) - place);
            BitSet inPage = choice.apply(pages[page]);
            for (int i = inPage.nextSetBit(Math.max(0, -shift));
                    i >= 0 && i + shift < slots;
                    i = inPage.nextSetBit(i + 1)) {
                chosen.set(i + shift);
            }
        }
        return chosen;
    }

    @Override
    public void apply() {
        heap.write(start, start + count, this);
    }

    @Override
    public void revert() {
        heap.undoWrite(start, start + count, this);
    }
}
