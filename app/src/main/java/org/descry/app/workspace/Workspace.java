package org.descry.app.workspace;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.descry.api.BackendException;
import org.descry.api.Severity;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.replay.Delivery;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The open layout: its session on a backend, and the changes that can be undone. Used on the UI thread only. */
public final class Workspace implements AutoCloseable {
    /** More calls than this cannot be checked between two frames. */
    private static final int MOST_CALLS_INLINE = 20_000;

    private final Jobs jobs;
    private final TimeSlices timeSlices;
    private final Deque<Change> undone = new ArrayDeque<>();
    private final Deque<Change> done = new ArrayDeque<>();
    private final Events<WorkspaceEvent> events = new Events<>();
    private final StringProperty status = new SimpleStringProperty("");
    // A driver may take seconds, and wants its calls in order.
    private final ExecutorService backendThread = Workers.single("descry-backend");
    private Session session;
    private int deliveriesUnderWay;

    public Workspace(Jobs jobs) {
        this(jobs, new TimeSlices());
    }

    Workspace(Jobs jobs, TimeSlices timeSlices) {
        this(jobs, timeSlices, Layout.empty(Api.D3D12));
    }

    Workspace(Jobs jobs, TimeSlices timeSlices, Layout first) {
        session = Session.emulate(first);
        this.jobs = jobs;
        this.timeSlices = timeSlices;
    }

    public Session session() {
        return session;
    }

    public Replay replay() {
        return session.replay();
    }

    public Jobs jobs() {
        return jobs;
    }

    public TimeSlices timeSlices() {
        return timeSlices;
    }

    /** Whether the state, as it is shown, has this heap. An edit may make a heap anew, and history may go back before it. */
    public boolean holds(Heap heap) {
        List<Heap> heaps = replay().state().heaps();
        if (heap.stage() != null) {
            return heaps.contains(heap);
        }
        int place = Collections.binarySearch(
                heaps, heap, Comparator.comparingInt(each -> each.step().index()));
        return place >= 0 && heaps.get(place) == heap;
    }

    /** A line about what just happened. */
    public StringProperty status() {
        return status;
    }

    /** Whether no job or scan runs and the backend has answered every call. */
    public boolean isSettled() {
        return jobs.isIdle() && timeSlices.isIdle() && deliveriesUnderWay == 0;
    }

    /** What shows the selection follows {@link Selection#events} instead, which passes these on. */
    public Events<WorkspaceEvent> events() {
        return events;
    }

    /** Replaces the layout, unless reading or replaying it fails or is cancelled. */
    public void load(String title, Jobs.Work<Layout> source, Runnable then) {
        Api api = replay().api();
        BackendChoice choice = session.choice();
        jobs.run(
                title,
                progress -> {
                    Layout layout = source.run(progress);
                    // A backend that was chosen for one API may lack the other.
                    return Session.open(
                            layout, layout.api() == api ? choice : fallBack(choice, layout.api()), progress);
                },
                opened -> {
                    done.clear();
                    undone.clear();
                    adopt(opened);
                    then.run();
                    events.publish(new WorkspaceEvent.Loaded());
                });
    }

    /** {@code then} runs only if the backend opens and the replay is not cancelled. */
    public void switchBackend(BackendChoice choice, Runnable then) {
        Layout layout = session.layout();
        String title = choice.provider().title();
        jobs.run("Replaying on " + title, progress -> Session.open(layout, choice, progress), opened -> {
            adopt(opened);
            status.set("Replayed on " + replay().state().device().name());
            events.publish(new WorkspaceEvent.BackendSwitched());
            then.run();
        });
    }

    /** Applies an edit as one undoable step. {@code then} runs once it stands, before the event is published. */
    public void edit(String label, Edit edit, Runnable then) {
        edit(label, edit, then, () -> {});
    }

    /** {@code next} runs once everything has heard of the edit, so it may start a form or make another edit. */
    public void edit(String label, Edit edit, Runnable then, Runnable next) {
        if (admits(edit.inserted().size() - edit.removed().size())) {
            record(new Change(label, edit, session.header(), session.header()), then, next);
        }
    }

    /** Whether the layout has room for this many more calls. If not, the status line says so. */
    public boolean admits(long more) {
        boolean fits = replay().steps().size() + more <= LayoutLimits.CALLS;
        if (!fits) {
            status.set("Nothing was changed. " + LayoutLimits.TOO_MANY_CALLS);
        }
        return fits;
    }

    public void append(String label, Call call, Runnable then) {
        edit(label, Edit.insert(replay().steps().size(), List.of(call)), then);
    }

    /** Shows the state as it was after the first {@code count} calls. {@code then} runs before the event is published. */
    public void show(int count, Runnable then) {
        timeSlices.stopAll();
        replay().show(count);
        then.run();
        events.publish(new WorkspaceEvent.HistoryShown(count));
    }

    public void changeDevice(String label, Desc settings) {
        Layout header = session.header();
        record(new Change(label, Edit.insert(0, List.of()), header, header.withDevice(settings)), () -> {}, () -> {});
    }

    /** The latest change that stands, which identifies this version of the layout. */
    public @Nullable Change lastDone() {
        return done.peek();
    }

    public @Nullable Change lastUndone() {
        return undone.peek();
    }

    /** Takes the latest step back. {@code then} gets the edit that was applied. */
    public void undo(Consumer<Edit> then) {
        move(done, undone, Change::inverse, "Undone: ", then);
    }

    public void redo(Consumer<Edit> then) {
        move(undone, done, change -> change, "Redone: ", then);
    }

    @Override
    public void close() {
        timeSlices.stopAll();
        backendThread.execute(session::close);
        backendThread.shutdown();
    }

    private static BackendChoice fallBack(BackendChoice choice, Api api) {
        try {
            return choice.devices(api).isEmpty() ? BackendChoice.emulated() : choice;
        } catch (BackendException lacking) {
            return BackendChoice.emulated();
        }
    }

    private void record(Change change, Runnable then, Runnable next) {
        Runnable announce = () -> {
            then.run();
            events.publish(new WorkspaceEvent.Edited(change));
            next.run();
        };
        if (change.changesNothing()) {
            announce.run();
            return;
        }
        apply(change, () -> {
            done.push(change);
            undone.clear();
            status.set(change.label());
            announce.run();
        });
    }

    private void move(
            Deque<Change> from, Deque<Change> to, UnaryOperator<Change> direction, String verb, Consumer<Edit> then) {
        Change change = from.peek();
        if (change != null) {
            Change directed = direction.apply(change);
            apply(directed, () -> {
                to.push(from.pop());
                status.set(verb + change.label());
                then.accept(directed.edit());
                events.publish(new WorkspaceEvent.Edited(directed));
            });
        }
    }

    private void apply(Change change, Runnable then) {
        if (replay().isRewound()) {
            show(replay().steps().size(), () -> {});
        }
        if (change.before().equals(change.after())
                && !session.needsNewDevice(change.edit())
                && replay().costOf(change.edit()) <= MOST_CALLS_INLINE) {
            timeSlices.stopAll();
            replay().apply(change.edit());
            deliver();
            then.run();
            return;
        }
        // A new session, so that the window can go on drawing the old one and Cancel has nothing to repair.
        List<Call> calls = replay().calls();
        BackendChoice choice = session.choice();
        Jobs.Work<Session> replaying =
                progress -> Session.open(change.after().withCalls(change.edit().appliedTo(calls)), choice, progress);
        jobs.run("Replaying the layout", replaying, opened -> {
            adopt(opened);
            then.run();
        });
    }

    private void deliver() {
        Delivery delivery = session.takeDelivery();
        if (session.choice().isEmulated()) {
            // It answers at once, which saves the panes a second refresh.
            delivery.send();
            delivery.record();
            return;
        }
        deliveriesUnderWay++;
        backendThread.execute(() -> {
            try {
                delivery.send();
            } finally {
                Platform.runLater(() -> {
                    deliveriesUnderWay--;
                    List<Integer> before = findingCounts();
                    delivery.record();
                    events.publish(new WorkspaceEvent.Answered(!findingCounts().equals(before)));
                });
            }
        });
    }

    private void adopt(Session opened) {
        backendThread.execute(session::close);
        timeSlices.stopAll();
        session = opened;
    }

    private List<Integer> findingCounts() {
        return Stream.of(Severity.values()).map(replay().problems()::count).toList();
    }
}
