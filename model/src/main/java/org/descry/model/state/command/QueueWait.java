package org.descry.model.state.command;

import org.descry.model.state.object.Step;

/** A queue waits until a fence has a value. */
final class QueueWait extends QueueWork {
    final Fence fence;
    final long value;

    QueueWait(Step step, CommandQueue queue, Fence fence, long value) {
        super(step, queue);
        this.fence = fence;
        this.value = value;
    }
}
