package org.descry.model.state.slot;

import org.descry.model.layout.Handle;
import org.jspecify.annotations.Nullable;

/**
 * A handle, with its heap looked up.
 *
 * @param heap null if the handle names no live heap
 * @param slot -1 if the handle points at no slot
 */
public record Location(Handle handle, @Nullable Heap heap, long slot) {
    public static Location of(Handle handle, @Nullable Heap heap) {
        return new Location(handle, heap, heap == null ? -1 : heap.slotOf(handle));
    }

    /** The heap, if this many slots from here lie inside it. */
    public @Nullable Heap heapHolding(long count) {
        return heap != null && slot >= 0 && count <= heap.size() - slot ? heap : null;
    }
}
