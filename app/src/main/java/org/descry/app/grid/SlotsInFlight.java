package org.descry.app.grid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.descry.app.ui.FlightText;
import org.descry.model.layout.Range;
import org.descry.model.replay.Replay;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.command.Reader;
import org.descry.model.state.command.Submission;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The slots of a heap that submitted lists may still be reading at the moment that is shown. Good until the state changes. */
public final class SlotsInFlight {
    private final InFlight inFlight;
    private final Heap heap;
    private final int time;
    /** The end of each run of slots by its first. Runs never touch. */
    private @Nullable NavigableMap<Long, Long> runs;

    private SlotsInFlight(InFlight inFlight, Heap heap, int time) {
        this.inFlight = inFlight;
        this.heap = heap;
        this.time = time;
    }

    /** Null until a queue has been given work, so that other layouts pay nothing. */
    public static @Nullable SlotsInFlight of(Replay replay, Heap heap) {
        InFlight inFlight = replay.state().commands().inFlight();
        return inFlight.hasQueues() ? new SlotsInFlight(inFlight, heap, replay.shown()) : null;
    }

    /** "on queue until fence reaches 3. List even uses it, ..."; empty if the slot is not in flight. */
    public String describe(long slot) {
        Reader reader = inFlight.runningReaderOf(heap, slot, slot + 1, time);
        if (reader == null) {
            return "";
        }
        Submission submission = requireNonNull(reader.submission());
        return "%s. List %s %s it, and call %s submitted that list."
                .formatted(
                        FlightText.whereAndUntil(submission, time),
                        Words.printable(reader.recording().list().name()),
                        reader.use().isCertain() ? "uses" : "may use",
                        submission.time());
    }

    boolean contains(long slot) {
        return next(slot) == slot;
    }

    /** The first slot in flight from this one on, or {@link Long#MAX_VALUE}. */
    long next(long from) {
        Map.Entry<Long, Long> run = runs().floorEntry(from);
        return run != null && from < run.getValue() ? from : requireNonNullElse(runs().higherKey(from), Long.MAX_VALUE);
    }

    /** One past the last slot of the run that this slot is in. */
    long endOfRun(long slot) {
        return requireNonNull(runs().floorEntry(slot)).getValue();
    }

    Set<Long> startsOfRuns() {
        return runs().keySet();
    }

    long count() {
        return runs().entrySet().stream()
                .mapToLong(run -> run.getValue() - run.getKey())
                .sum();
    }

    private NavigableMap<Long, Long> runs() {
        if (runs == null) {
            runs = new TreeMap<>();
            List<Range> ranges = new ArrayList<>(inFlight.runningRanges(heap, time));
            ranges.sort(Comparator.comparingLong(range -> range.start().distance()));
            for (Range range : ranges) {
                long first = range.start().distance();
                Map.Entry<Long, Long> last = runs.lastEntry();
                runs.merge(
                        last != null && first <= last.getValue() ? last.getKey() : first,
                        first + range.count(),
                        Math::max);
            }
        }
        return runs;
    }
}
