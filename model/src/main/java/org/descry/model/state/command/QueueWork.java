package org.descry.model.state.command;

import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.jspecify.annotations.Nullable;

/** Something that a queue does after all that it was given before. */
public abstract sealed class QueueWork implements Timed permits Submission, Signal, QueueWait {
    private final Step step;
    private final @Nullable CommandQueue queue;

    /** Its place among the queue's work. */
    final int position;

    int finishedAt = NEVER;

    QueueWork(Step step, @Nullable CommandQueue queue) {
        this.step = step;
        this.queue = queue;
        position = queue == null ? 0 : queue.work.size();
    }

    public Step step() {
        return step;
    }

    @Override
    public int time() {
        return step.index();
    }

    /** Null only for a submission of the layout's own list. */
    public @Nullable CommandQueue queue() {
        return queue;
    }

    /** The index of the call by which the CPU knew that it was done, or {@link #NEVER}. */
    public int finishedAt() {
        return finishedAt;
    }

    public boolean isInFlightAt(int time) {
        return time() < time && finishedAt >= time;
    }
}
