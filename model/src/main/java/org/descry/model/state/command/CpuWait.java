package org.descry.model.state.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Timed;
import org.descry.model.state.object.Timeline;

/** The work that a {@code WaitForFence} proves done: all before the signal on its queue, and all that that work waited for. */
final class CpuWait implements Effect {
    private final int time;
    private final Set<QueueWork> finished = new LinkedHashSet<>();
    private final Map<Fence, Signal> seen = new HashMap<>();

    CpuWait(int time, Fence fence, long value) {
        this.time = time;
        Deque<Signal> proved = new ArrayDeque<>();
        Optional.ofNullable(fence.signalReaching(value, time)).ifPresent(proved::add);
        while (!proved.isEmpty()) {
            Signal last = proved.pop();
            Timeline<QueueWork> queued = requireNonNull(last.queue()).work;
            for (int i = last.position;
                    i >= 0 && queued.get(i).finishedAt == Timed.NEVER && finished.add(queued.get(i));
                    i--) {
                if (queued.get(i) instanceof QueueWait wait) {
                    Optional.ofNullable(wait.fence.signalReaching(wait.value, time))
                            .ifPresent(proved::add);
                } else if (queued.get(i) instanceof Signal signal && isNews(signal)) {
                    seen.merge(signal.fence(), signal, (one, other) -> one.number > other.number ? one : other);
                }
            }
        }
    }

    @Override
    public void apply() {
        finished.forEach(work -> work.finishedAt = time);
        seen.forEach((fence, signal) -> fence.seen.add(new Fence.Seen(time, signal)));
    }

    @Override
    public void revert() {
        finished.forEach(work -> work.finishedAt = Timed.NEVER);
        seen.keySet().forEach(fence -> fence.seen.removeLast());
    }

    List<Submission> submissions() {
        return finished.stream()
                .filter(Submission.class::isInstance)
                .map(Submission.class::cast)
                .toList();
    }

    private boolean isNews(Signal signal) {
        Fence.Seen known = signal.fence().seen.latestBefore(time);
        return known == null || known.signal().number < signal.number;
    }
}
