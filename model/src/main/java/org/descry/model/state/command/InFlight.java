package org.descry.model.state.command;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.descry.model.d3d.device.Device;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Range;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** Which lists keep a slot from being written, or an object from being released, as of any call. */
public final class InFlight {
    /** A submission that reaches an object, through {@code command} of that recording. */
    public record User(Submission submission, Recording recording, Step command, boolean isCertain) {
        boolean outranks(User other) {
            return isCertain == other.isCertain ? submission.time() > other.submission.time() : isCertain;
        }
    }

    private final Device device;
    private final Map<Heap, SlotReaders> readers = new HashMap<>();
    private final Set<CommandQueue> queues = new LinkedHashSet<>();

    /** Only releases ask, so submissions enter this index at the next question. */
    private final ObjectUsers users = new ObjectUsers();

    InFlight(Device device) {
        this.device = device;
    }

    /** The list that forbids writing these slots at that time, if one does. */
    public @Nullable Reader readerOf(Heap heap, long first, long end, int time) {
        return find(heap, first, end, time, any -> true);
    }

    /** The same, but only a list that has been submitted and that the CPU has not yet seen finish. */
    public @Nullable Reader runningReaderOf(Heap heap, long first, long end, int time) {
        return queues.isEmpty() ? null : find(heap, first, end, time, reader -> reader.submission() != null);
    }

    /** Whether any queue has been given work. If not, nothing is in flight. */
    public boolean hasQueues() {
        return !queues.isEmpty();
    }

    /** All the slots that have a {@link #runningReaderOf}, as ranges in no order, which may overlap. */
    public List<Range> runningRanges(Heap heap, int time) {
        List<Range> ranges = new ArrayList<>();
        SlotReaders index = readers.get(heap);
        if (index != null) {
            index.forEachRunning(
                    time, (first, end) -> ranges.add(new Range(Handle.slot(heap.name(), first), end - first)));
        }
        return ranges;
    }

    /** The latest submission in flight that surely reaches the object, or else the latest that may. */
    public @Nullable User userOf(Named object, int time) {
        for (Submission submission : users.advanceTo(time, queues)) {
            reach(submission).forEach(users::add);
        }
        return users.of(object, time);
    }

    /** For when calls were taken back or changed. */
    public void forget() {
        users.clear();
    }

    /** The claims of a submission's lists, each run of slots once. */
    List<Reader> readersOf(Submission submission) {
        Map<List<Object>, Reader> distinct = new LinkedHashMap<>();
        for (Recording recording : submission.recordings()) {
            for (Recorded command : recording.expandedBefore(submission.time())) {
                for (SlotUse use : Reach.slots(command, device)) {
                    distinct.putIfAbsent(
                            List.of(use.heap(), use.first(), use.end(), use.certainty()),
                            new Reader(use, recording, submission));
                }
            }
        }
        return List.copyOf(distinct.values());
    }

    void add(List<Reader> claims, int time) {
        for (Reader reader : claims) {
            readers.computeIfAbsent(reader.use().heap(), heap -> new SlotReaders(heap.size()))
                    .add(reader, time);
        }
    }

    void removeLast(List<Reader> claims) {
        for (Reader reader : claims) {
            requireNonNull(readers.get(reader.use().heap())).removeLast(reader);
        }
    }

    void enqueue(CommandQueue queue, QueueWork work) {
        queue.work.add(work);
        queues.add(queue);
    }

    void undoEnqueue(CommandQueue queue) {
        queue.work.removeLast();
        if (queue.work.isEmpty()) {
            queues.remove(queue);
        }
    }

    private @Nullable Reader find(Heap heap, long first, long end, int time, Predicate<Reader> suits) {
        SlotReaders index = readers.isEmpty() ? null : readers.get(heap);
        return index == null || first >= Math.min(end, heap.size())
                ? null
                : index.find(first, Math.min(end, heap.size()), time, suits);
    }

    private Map<Named, User> reach(Submission submission) {
        Map<Named, User> reached = new HashMap<>();
        for (Reader reader : readersOf(submission)) {
            SlotUse use = reader.use();
            User user = new User(submission, reader.recording(), use.command(), use.isCertain());
            for (long slot = use.first(); slot < use.end(); slot++) {
                Descriptor held = use.heap().heldBefore(slot, submission.time());
                if (held != null) {
                    note(reached, held.resource(), user);
                    note(reached, held.counter(), user);
                }
            }
        }
        for (Recording recording : submission.recordings()) {
            for (Recorded command : recording.expandedBefore(submission.time())) {
                Reach.objects(command)
                        .forEach(
                                object -> note(reached, object, new User(submission, recording, command.step(), true)));
            }
        }
        return reached;
    }

    private static void note(Map<Named, User> reached, @Nullable Named object, User user) {
        if (object != null) {
            reached.merge(object, user, (first, next) -> next.outranks(first) ? next : first);
        }
    }
}
