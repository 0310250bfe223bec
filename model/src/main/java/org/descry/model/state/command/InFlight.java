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
    public record User(Submission submission, Recording recording, Step command, boolean isCertain) {}

    private final Device device;
    private final Map<Heap, SlotReaders> readers = new HashMap<>();
    private final Set<CommandQueue> queues = new LinkedHashSet<>();

    /** Only releases ask, so what a submission reaches is worked out at the first of them. */
    private final Map<Submission, Map<Named, User>> reached = new HashMap<>();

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
        User best = null;
        int running = 0;
        for (CommandQueue queue : queues) {
            for (int i = queue.work.countBefore(time) - 1; i >= 0; i--) {
                QueueWork work = queue.work.get(i);
                if (!work.isInFlightAt(time) || work.time() < object.time()) {
                    break;
                }
                running++;
                User user = work instanceof Submission submission
                        ? reached.computeIfAbsent(submission, this::reach).get(object)
                        : null;
                best = user == null || (best != null && !outranks(user, best)) ? best : user;
                if (user != null && user.isCertain()) {
                    break;
                }
            }
        }
        if (reached.size() > 2 * running + 16) {
            reached.keySet().removeIf(submission -> !submission.isInFlightAt(time));
        }
        return best;
    }

    /** For when calls were taken back or changed. */
    public void forget() {
        reached.clear();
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

    private static boolean outranks(User user, User other) {
        return user.isCertain() == other.isCertain()
                ? user.submission().time() > other.submission().time()
                : user.isCertain();
    }

    private Map<Named, User> reach(Submission submission) {
        Map<Named, User> users = new HashMap<>();
        for (Reader reader : readersOf(submission)) {
            SlotUse use = reader.use();
            User user = new User(submission, reader.recording(), use.command(), use.isCertain());
            for (long slot = use.first(); slot < use.end(); slot++) {
                Descriptor held = use.heap().heldBefore(slot, submission.time());
                if (held != null) {
                    note(users, held.resource(), user);
                    note(users, held.counter(), user);
                }
            }
        }
        for (Recording recording : submission.recordings()) {
            for (Recorded command : recording.expandedBefore(submission.time())) {
                Reach.objects(command)
                        .forEach(object -> note(users, object, new User(submission, recording, command.step(), true)));
            }
        }
        return users;
    }

    private static void note(Map<Named, User> users, @Nullable Named object, User user) {
        if (object != null) {
            users.merge(object, user, (first, next) -> outranks(next, first) ? next : first);
        }
    }
}
