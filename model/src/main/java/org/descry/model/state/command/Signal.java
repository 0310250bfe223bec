package org.descry.model.state.command;

import org.descry.model.state.object.Step;

/** A queue gives a fence a value. */
public final class Signal extends QueueWork {
    private final Fence fence;
    private final long value;

    /** Its place among the fence's signals. */
    final int number;

    /** The greatest value that the fence has been given, up to this signal. */
    final long highest;

    Signal(Step step, CommandQueue queue, Fence fence, long value) {
        super(step, queue);
        this.fence = fence;
        this.value = value;
        number = fence.signals.size();
        long before = fence.highestBefore(step.index());
        highest = Long.compareUnsigned(value, before) > 0 ? value : before;
    }

    public Fence fence() {
        return fence;
    }

    public long value() {
        return value;
    }
}
