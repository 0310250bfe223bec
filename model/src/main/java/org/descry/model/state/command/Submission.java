package org.descry.model.state.command;

import java.util.List;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** Lists that one {@code ExecuteCommandLists} gave to a queue. The layout's own list has no queue, and finishes at once. */
public final class Submission extends QueueWork {
    /** A program signals soon after it submits, so a search need go no further. */
    private static final int MOST_SIGNALS_TRIED = 16;

    private final List<Recording> recordings;

    Submission(Step step, @Nullable CommandQueue queue, List<Recording> recordings) {
        super(step, queue);
        this.recordings = recordings;
        finishedAt = queue == null ? step.index() : NEVER;
    }

    public List<Recording> recordings() {
        return recordings;
    }

    /** The first signal of its queue after it and before that time. */
    public @Nullable Signal nextSignal(int time) {
        List<Signal> later = signalsBetween(time);
        return later.isEmpty() ? null : later.get(0);
    }

    /** The first such signal for which a wait at that time would prove it done. One that repeats a value proves nothing. */
    public @Nullable Signal signalToWaitFor(int time) {
        List<Signal> later = signalsBetween(time);
        for (Signal signal : later.subList(0, Math.min(later.size(), MOST_SIGNALS_TRIED))) {
            if (signal.fence().releasedAt() >= time && signal.fence().signalReaching(signal.value(), time) == signal) {
                return signal;
            }
        }
        return null;
    }

    private List<Signal> signalsBetween(int time) {
        CommandQueue queue = queue();
        return queue == null || time <= time()
                ? List.of()
                : queue.signals
                        .before(time)
                        .subList(queue.signals.countBefore(time()), queue.signals.countBefore(time));
    }
}
