package org.descry.model.state.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.state.object.Named;
import org.jspecify.annotations.Nullable;

/**
 * For each object, the last submissions of each queue that reach it. It moves forward in time, as a replay does, and starts
 * again if it is asked about an earlier moment.
 */
final class ObjectUsers {
    private final Map<Named, List<InFlight.User>> latest = new HashMap<>();
    private int upTo;

    /** Returns the submissions that the caller must now {@link #add}, each queue's in order. */
    List<Submission> advanceTo(int time, Collection<CommandQueue> queues) {
        if (time < upTo) {
            clear();
        }
        List<Submission> missing = new ArrayList<>(0);
        for (CommandQueue queue : queues) {
            for (int i = queue.work.countBefore(upTo);
                    i < queue.work.size() && queue.work.get(i).time() < time;
                    i++) {
                if (queue.work.get(i) instanceof Submission submission && submission.isInFlightAt(time)) {
                    missing.add(submission);
                }
            }
        }
        upTo = time;
        return missing;
    }

    void add(Named object, InFlight.User user) {
        List<InFlight.User> users = latest.computeIfAbsent(object, key -> new ArrayList<>(1));
        users.removeIf(
                earlier -> earlier.submission().queue() == user.submission().queue() && user.outranks(earlier));
        users.add(user);
    }

    InFlight.@Nullable User of(Named object, int time) {
        return latest.getOrDefault(object, List.of()).stream()
                .filter(user -> user.submission().isInFlightAt(time))
                .reduce((one, other) -> other.outranks(one) ? other : one)
                .orElse(null);
    }

    void clear() {
        latest.clear();
        upTo = 0;
    }
}
