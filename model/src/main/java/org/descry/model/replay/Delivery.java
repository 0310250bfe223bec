package org.descry.model.replay;

import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.descry.api.Backend;
import org.descry.api.Outcome;
import org.descry.model.backend.BackendLog;
import org.descry.model.backend.Outbox;
import org.descry.model.layout.Call;
import org.descry.model.state.Creation;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;

/** Calls on their way to a backend. Sending may be slow, and so is apart from recording, which touches the replay. */
public final class Delivery {
    private static final int BATCH = 4096;

    private final Backend backend;
    private final Replay replay;
    private final BackendLog log;
    private final Outbox.PendingCalls pending;
    private final List<Outcome> outcomes = new ArrayList<>();

    Delivery(Backend backend, Replay replay, BackendLog log) {
        this.backend = backend;
        this.replay = replay;
        this.log = log;
        pending = replay.outbox().take();
    }

    /** On any thread, in the order in which the deliveries were taken. */
    public void send() {
        List<Call> calls = Collections.unmodifiableList(pending.calls());
        for (int first = 0; first < calls.size(); first += BATCH) {
            outcomes.addAll(execute(calls.subList(first, Math.min(calls.size(), first + BATCH))));
        }
    }

    /** On the replay's thread, after {@link #send}. */
    public void record() {
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            Step step = pending.steps().get(i);
            Call call = pending.calls().get(i);
            log.add(step.index(), call, outcome);
            if (replay.holds(step) && step.call().equals(call)) {
                record(step, outcome);
            }
        }
    }

    private void record(Step step, Outcome outcome) {
        if (step.effect() instanceof Creation creation && creation.made() instanceof Heap heap) {
            heap.placeAt(outcome.cpuStart(), outcome.gpuStart());
        }
        if (outcome.status() != Outcome.Status.DONE
                || !outcome.messages().isEmpty()
                || !step.findings().isEmpty()) {
            replay.answer(step, outcome);
        }
    }

    /** A backend is somebody else's code, and its bug must not cost the user the layout. */
    private List<Outcome> execute(List<Call> calls) {
        String fault;
        try {
            List<Outcome> answers = backend.execute(calls);
            if (answers.size() == calls.size()) {
                return answers;
            }
            fault = "It answered %s with %s."
                    .formatted(counted(calls.size(), "call"), counted(answers.size(), "outcome"));
        } catch (RuntimeException e) {
            fault = "It threw " + e + ".";
        }
        return Collections.nCopies(calls.size(), Outcome.crashed("The backend failed in this batch. " + fault));
    }
}
