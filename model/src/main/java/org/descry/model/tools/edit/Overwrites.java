package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.state.Scope;
import org.descry.model.state.d3d11.Binding;
import org.descry.model.state.d3d11.BoundSlot;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.Location;
import org.descry.model.state.slot.SlotWrite;
import org.jspecify.annotations.Nullable;

/** Finds the later call that writes over what a call writes. */
public final class Overwrites {
    /** A call, and a slot that it overwrites. */
    public record Later(Step step, Handle slot) {}

    private Overwrites() {}

    /**
     * The next write to the first of the call's slots that is written again.
     *
     * @param repeats how many adjacent slots a view is made in
     * @param after the index of the last call that does not count
     */
    public static @Nullable Later first(Call call, long repeats, Scope scope, int after) {
        List<Range> ranges = switch (call.type().action()) {
            case CREATE_DESCRIPTOR -> List.of(new Range(call.get(Param.DEST), repeats));
            case COPY -> Range.destinations(call);
            default -> List.of();
        };
        for (Range range : ranges) {
            Location start = scope.locate(range.start());
            Heap heap = start.heapHolding(range.count());
            long slot = heap == null
                    ? -1
                    : heap.firstWrittenBetween(start.slot(), start.slot() + range.count(), after, Timed.NEVER);
            if (heap != null && slot >= 0) {
                return new Later(next(heap, slot, after).step(), Handle.slot(heap.name(), slot));
            }
        }
        return null;
    }

    /** The same for the slots of Direct3D 11 that a call has bound. */
    public static @Nullable Later first(Binding binding) {
        for (BoundSlot bound : binding.slots()) {
            Heap stage = bound.heap();
            if (requireNonNull(stage.writeBefore(bound.slot(), Timed.NEVER)).time() > bound.time()) {
                return new Later(
                        next(stage, bound.slot(), bound.time()).step(), Handle.slot(stage.name(), bound.slot()));
            }
        }
        return null;
    }

    /** A slot of a ring may be written a great many times, so this bisects them. */
    private static SlotWrite next(Heap heap, long slot, int after) {
        SlotWrite found = requireNonNull(heap.writeBefore(slot, Timed.NEVER));
        int earliest = after + 1;
        while (earliest < found.time()) {
            int middle = (earliest + found.time()) >>> 1;
            SlotWrite write = heap.writeBefore(slot, middle + 1);
            if (write != null && write.time() > after) {
                found = write;
            } else {
                earliest = middle + 1;
            }
        }
        return found;
    }
}
