package org.descry.model.state.command;

import org.descry.model.layout.Param;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.descry.model.state.object.Timeline;
import org.jspecify.annotations.Nullable;

/** A fence, with the values that queues were told to give it and those that the CPU knows it has had. */
public final class Fence extends Named {
    /** From this call on, the CPU knows that the signal has happened. */
    record Seen(int time, Signal signal) implements Timed {}

    private final long initial;
    final Timeline<Signal> signals = new Timeline<>();
    final Timeline<Seen> seen = new Timeline<>();

    public Fence(Step step) {
        super(step);
        initial = step.call().get(Param.INITIAL_VALUE);
    }

    public @Nullable Signal lastSignalBefore(int time) {
        return signals.latestBefore(time);
    }

    /** The greatest value that it starts with or that a call before that time signals. */
    public long highestBefore(int time) {
        Signal last = signals.latestBefore(time);
        return last == null ? initial : last.highest;
    }

    /** The signal that a wait for this value proves to have happened; null if none does, or the fence has the value already. */
    @Nullable
    Signal signalReaching(long value, int time) {
        Seen known = seen.latestBefore(time);
        if (reaches(known == null ? initial : known.signal().value(), value)) {
            return null;
        }
        int low = known == null ? 0 : known.signal().number + 1;
        int end = signals.countBefore(time);
        if (known == null || !reaches(known.signal().highest, value)) {
            for (int high = end; low < high; ) {
                int middle = (low + high) >>> 1;
                if (reaches(signals.get(middle).highest, value)) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
        }
        // Only a fence whose value has gone down needs this walk.
        while (low < end && !reaches(signals.get(low).value(), value)) {
            low++;
        }
        return low < end ? signals.get(low) : null;
    }

    private static boolean reaches(long value, long wanted) {
        return Long.compareUnsigned(value, wanted) >= 0;
    }

    @Override
    public String noun() {
        return "fence";
    }
}
