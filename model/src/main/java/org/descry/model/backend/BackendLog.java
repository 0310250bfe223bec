package org.descry.model.backend;

import java.util.List;
import java.util.stream.LongStream;
import org.descry.api.Outcome;
import org.descry.model.layout.Call;

/** The latest calls that a backend was sent, with its answers. */
public final class BackendLog {
    private static final int MOST_KEPT = 2000;

    /** One call that was sent; {@code index} is where its step stood then. */
    public record Entry(int index, Call call, Outcome outcome) {}

    // A ring of columns, so that logging a call allocates nothing.
    private final int[] indices = new int[MOST_KEPT];
    private final Call[] calls = new Call[MOST_KEPT];
    private final Outcome[] outcomes = new Outcome[MOST_KEPT];
    private long total;

    /** Oldest first. */
    public List<Entry> latest() {
        return LongStream.range(Math.max(0, total - MOST_KEPT), total)
                .mapToInt(number -> (int) (number % MOST_KEPT))
                .mapToObj(place -> new Entry(indices[place], calls[place], outcomes[place]))
                .toList();
    }

    public long total() {
        return total;
    }

    public void add(int index, Call call, Outcome outcome) {
        int place = (int) (total++ % MOST_KEPT);
        indices[place] = index;
        calls[place] = call;
        outcomes[place] = outcome;
    }
}
