package org.descry.model.state.slot;

import org.descry.model.state.Assumptions;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** Consecutive slots that a copy filled from consecutive slots. It holds the very descriptors that it read. */
public final class CopiedRun implements SlotWrite {
    private final Step step;
    private final Heap source;
    private final long sourceStart;
    private final Heap heap;
    private final long start;
    private final int count;
    // Each stays null for as long as it would hold only nulls.
    private @Nullable Descriptor @Nullable [] held;
    private @Nullable SlotWrite @Nullable [] before;

    CopiedRun(Step step, Heap source, long sourceStart, Heap heap, long start, int count) {
        this.step = step;
        this.source = source;
        this.sourceStart = sourceStart;
        this.heap = heap;
        this.start = start;
        this.count = count;
        for (int i = 0; i < count; i++) {
            Descriptor read = source.at(sourceStart + i);
            if (read != null) {
                held = held != null ? held : new Descriptor[count];
                held[i] = read;
                read.copied = true;
            }
        }
    }

    @Override
    public Step step() {
        return step;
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
    public @Nullable Descriptor wrote(Heap anyHeap, long slot) {
        return held == null ? null : held[(int) (slot - start)];
    }

    @Override
    public @Nullable SlotWrite before(Heap anyHeap, long slot) {
        return before == null ? null : before[(int) (slot - start)];
    }

    @Override
    public void apply() {
        Scope scope = source.owner().scopeAt(step.index());
        for (int i = 0; i < count; i++) {
            SlotWrite old = heap.writeAt(start + i);
            if (old != null) {
                before = before != null ? before : new SlotWrite[count];
                before[i] = old;
            }
            // Emptiness over a slot that was never written is not worth a page, but not knowing is.
            if (old != null || wrote(heap, start + i) != null || Assumptions.hide(source, sourceStart + i, scope)) {
                heap.put(start + i, this);
            }
        }
    }

    @Override
    public void revert() {
        for (long slot = start; slot < start + count; slot++) {
            if (equals(heap.writeAt(slot))) {
                heap.put(slot, before(heap, slot));
            }
        }
    }
}
