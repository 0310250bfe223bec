package org.descry.model.replay;

import java.util.ArrayList;
import java.util.List;
import org.descry.api.Backend;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.state.Creation;
import org.descry.model.state.Release;
import org.descry.model.state.Step;
import org.descry.model.state.Unmade;

/** The calls that bring a backend's device into step with a replay. */
final class Outbox {
    private List<Step> steps = new ArrayList<>();
    private List<Call> calls = new ArrayList<>();

    void did(Step step) {
        if (!step.hasError()) {
            add(step, step.call());
        }
    }

    /** A device cannot take a call back, so it gets the opposite one. A slot needs none: nothing reads it any more. */
    void undid(Step step) {
        if (step.effect() instanceof Creation creation && !(creation.made() instanceof Unmade)) {
            add(step, Calls.release(step.call().type().api(), creation.made().name()));
        } else if (step.effect() instanceof Release release) {
            did(release.released().step());
        }
    }

    Delivery take(Backend backend) {
        Delivery delivery = new Delivery(backend, steps, calls);
        steps = new ArrayList<>();
        calls = new ArrayList<>();
        return delivery;
    }

    private void add(Step step, Call call) {
        steps.add(step);
        calls.add(call);
    }
}
