package org.descry.model.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.descry.api.Outcome;
import org.descry.api.Severity;
import org.descry.model.backend.Outbox;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.Device;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.rules.BackendRules;
import org.descry.model.rules.Checker;
import org.descry.model.state.LayoutState;
import org.descry.model.state.Scope;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/**
 * A layout's calls, checked and carried out, and kept up to date as they are edited. Not thread-safe. No backend takes
 * part: what a backend must hear of waits in the {@link Outbox}.
 */
public final class Replay {
    private final Api api;
    private final LayoutState state;
    private final List<Step> steps = new ArrayList<>();
    private final Problems problems = new Problems();
    private final Outbox outbox;

    private @Nullable Device emulated;
    private int rewound;

    public Replay(Api api, Device device) {
        this.api = api;
        state = new LayoutState(device);
        outbox = new Outbox(state);
    }

    public Api api() {
        return api;
    }

    public LayoutState state() {
        return state;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public Problems problems() {
        return problems;
    }

    /** A copy, which later edits leave alone. */
    public List<Call> calls() {
        return steps.stream().map(Step::call).toList();
    }

    /** The state as a call added after those {@link #shown} would find it. */
    public Scope scope() {
        return state.scopeAt(shown());
    }

    /** How many calls the state shows the effect of: all, unless it has been rewound. */
    public int shown() {
        return steps.size() - rewound;
    }

    public boolean isRewound() {
        return rewound > 0;
    }

    /** Makes the state what it was after the first {@code count} calls. Any edit brings it back to the end. */
    public void show(int count) {
        while (shown() != count) {
            boolean back = shown() > count;
            Effect effect = steps.get(back ? shown() - 1 : shown()).effect();
            rewound += back ? 1 : -1;
            if (effect != null && back) {
                effect.revert();
            } else if (effect != null) {
                effect.apply();
            }
        }
    }

    /** What would be found if {@code call} stood at {@code index}. */
    public List<Finding> check(Call call, int index) {
        return check(call, state.scopeAt(index));
    }

    /** The fixes that clear a finding of {@code call} at {@code index}, and break nothing else. */
    public List<Fix> fixes(Call call, int index, Finding finding) {
        return FixFinder.find(call, state.scopeAt(index), finding);
    }

    public Step append(Call call) {
        appendAll(List.of(call));
        return steps.get(steps.size() - 1);
    }

    public void appendAll(List<Call> calls) {
        show(steps.size());
        calls.forEach(this::add);
        settleOpenList();
    }

    private void add(Call call) {
        if (call.type() == ListCalls.EXECUTE) {
            settleOpenList();
        }
        Scope scope = scope();
        Step step = new Step(steps.size(), call, check(call, scope));
        state.carryOut(step, scope);
        steps.add(step);
        problems.add(step);
        outbox.did(step);
    }

    /** A write may have filled a volatile slot in time for a draw that came before it, so faulty draws get another look. */
    private void settleOpenList() {
        recheck(
                scope().commandList().start(),
                command ->
                        !command.findings().isEmpty() && command.call().type().takes(Param.SHADER));
    }

    private void recheck(int from, Predicate<Step> which) {
        for (Recorded later : state.commandsFrom(from)) {
            Step command = later.step();
            if (which.test(command)) {
                revise(command, command.call(), check(command.call(), command.index()));
            }
        }
    }

    /** How many calls {@link #apply} would have to check. */
    public int costOf(Edit edit) {
        return isLocal(edit)
                ? 1 + state.commandsFrom(edit.index()).size()
                : steps.size() - edit.index() + edit.inserted().size();
    }

    public void apply(Edit edit) {
        show(steps.size());
        if (isLocal(edit)) {
            Step step = steps.get(edit.index());
            Call call = edit.inserted().get(0);
            revise(step, call, check(call, step.index()));
            outbox.did(step);
            recheck(state.scopeAt(step.index()).commandList().start(), command -> true);
            return;
        }
        List<Call> rest = steps.subList(edit.index() + edit.removed().size(), steps.size()).stream()
                .map(Step::call)
                .toList();
        while (steps.size() > edit.index()) {
            removeLast();
        }
        if (!edit.removed().isEmpty() || !rest.isEmpty()) {
            // What was taken away may have been filling a slot for an earlier draw.
            recheck(
                    scope().commandList().start(),
                    command -> command.call().type().takes(Param.SHADER));
        }
        edit.inserted().forEach(this::add);
        appendAll(rest);
    }

    Outbox outbox() {
        return outbox;
    }

    /** From now on, says of each error whether it is only the real device's. */
    void compareWith(Device layoutsDevice) {
        emulated = layoutsDevice;
    }

    boolean holds(Step step) {
        return step.index() < steps.size() && steps.get(step.index()) == step;
    }

    /** Puts what the backend said beside what the rules found, in place of anything that it said before. */
    void answer(Step step, Outcome outcome) {
        int before = shown();
        show(steps.size());
        List<Finding> findings = new ArrayList<>(check(step.call(), step.index()));
        findings.addAll(BackendRules.of(outcome, Finding.worst(findings) == Severity.ERROR));
        revise(step, step.call(), List.copyOf(findings));
        step.setOutcome(outcome);
        show(before);
    }

    private List<Finding> check(Call call, Scope scope) {
        List<Finding> found = Checker.check(call, scope);
        if (emulated == null
                || Finding.worst(found) != Severity.ERROR
                || Finding.worst(Checker.check(call, scope.on(emulated))) == Severity.ERROR) {
            return found;
        }
        return Stream.concat(found.stream(), Stream.of(BackendRules.lacking(state.device())))
                .toList();
    }

    private void revise(Step step, Call call, List<Finding> findings) {
        problems.remove(step);
        state.revise(step, call, findings);
        problems.add(step);
    }

    private boolean isLocal(Edit edit) {
        return edit.removed().size() == 1
                && edit.inserted().size() == 1
                && state.canRevise(steps.get(edit.index()), edit.inserted().get(0));
    }

    private void removeLast() {
        Step step = steps.remove(steps.size() - 1);
        problems.remove(step);
        if (step.effect() != null) {
            step.effect().revert();
        }
        outbox.undid(step);
    }
}
