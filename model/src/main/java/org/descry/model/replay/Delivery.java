package org.descry.model.replay;

import java.util.ArrayList;
import java.util.List;
import org.descry.api.Backend;
import org.descry.api.Outcome;
import org.descry.model.layout.Call;
import org.descry.model.state.Creation;
import org.descry.model.state.Heap;
import org.descry.model.state.Step;

/** Calls on their way to a backend. Sending may be slow, and so is apart from recording, which touches the replay. */
public final class Delivery {
    private static final int BATCH = 4096;

    private final Backend backend;
    private final List<Step> steps;
    private final List<Call> calls;
    private final List<Outcome> outcomes = new ArrayList<>();

    Delivery(Backend backend, List<Step> steps, List<Call> calls) {
        this.backend = backend;
        this.steps = steps;
        this.calls = calls;
    }

    /** On any thread, in the order in which the deliveries were taken. */
    public void send(Progress progress) {
        for (int first = 0; first < calls.size(); first += BATCH) {
            progress.reached(first, calls.size());
            outcomes.addAll(backend.execute(calls.subList(first, Math.min(calls.size(), first + BATCH))));
        }
    }

    /** On the replay's thread, after {@link #send}. */
    public void record() {
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            if (steps.get(i).effect() instanceof Creation creation && creation.made() instanceof Heap heap) {
                heap.placeAt(outcome.cpuStart(), outcome.gpuStart());
            }
        }
    }
}
