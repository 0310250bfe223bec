package org.descry.model.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.descry.api.Outcome;
import org.descry.model.layout.Call;

/** The latest calls that a backend was sent, with its answers. */
public final class BackendLog {
    private static final int MOST_KEPT = 2000;

    /** One call that was sent; {@code index} is where its step stood then. */
    public record Entry(int index, Call call, Outcome outcome) {}

    private final Deque<Entry> latest = new ArrayDeque<>();
    private long total;

    /** Oldest first. */
    public List<Entry> latest() {
        return List.copyOf(latest);
    }

    public long total() {
        return total;
    }

    void add(int index, Call call, Outcome outcome) {
        if (total++ >= MOST_KEPT) {
            latest.removeFirst();
        }
        latest.addLast(new Entry(index, call, outcome));
    }
}
