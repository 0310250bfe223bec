package org.descry.model.state.slot;

import org.jspecify.annotations.Nullable;

/** A range that a copy reads or writes, with its heap looked up. */
public record CopyRange(Location start, long count) {
    /** The heap, if the whole range lies inside it. */
    public @Nullable Heap heap() {
        return start.heapHolding(count);
    }

    public long end() {
        return start.slot() + count;
    }
}
