package org.descry.app.calls;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Provenance;
import org.descry.model.replay.Edit;
import org.descry.model.replay.FixedCall;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.tools.edit.ClearSetup;
import org.descry.model.tools.edit.StartingCalls;

/** The edits of one call that start in a list. Each is one step to undo, and leaves the call selected. */
final class CallActions {
    private final Workspace workspace;
    private final Selection selection;
    private final LayoutActions layout;

    CallActions(Workspace workspace, Selection selection, LayoutActions layout) {
        this.workspace = workspace;
        this.selection = selection;
        this.layout = layout;
    }

    /** Moves the selected call one place: up for -1, and down for 1. */
    void moveSelected(int by) {
        selection.leaving(() -> {
            Step step = selection.step();
            if (step == null || step.index() < 0) {
                workspace.status().set("Select a call to move.");
            } else {
                move(step, step.index() + by);
            }
        });
    }

    /** @param to the index that it will have */
    void move(Step step, int to) {
        editing(step, () -> {
            List<Step> steps = workspace.replay().steps();
            int from = step.index();
            if (to < 0 || to >= steps.size()) {
                workspace.status().set("Call " + from + " is already the " + (to < 0 ? "first." : "last."));
            } else if (to != from) {
                String label = "Move %s from %s to %s".formatted(step.call().function(), from, to);
                workspace.edit(label, Edit.move(steps, from, to), () -> follow(from, to));
            }
        });
    }

    /** Puts a copy after the call. What the copy makes gets a name of its own. */
    void duplicate(Step step) {
        editing(step, () -> {
            Call copy = step.call().withProvenance(Provenance.NONE);
            String name = copy.newName();
            if (name != null) {
                String unused =
                        StartingCalls.unusedName(name, workspace.replay().scope());
                copy = copy.with(requireNonNull(copy.type().nameParam()), unused);
            }
            int index = step.index() + 1;
            workspace.edit(
                    "Duplicate " + copy.function(), Edit.insert(index, List.of(copy)), () -> follow(index - 1, index));
        });
    }

    void delete(Step step) {
        editing(step, () -> layout.delete(step));
    }

    /** Those that work. History has none, since it cannot be edited. */
    List<Fix> fixesOf(Problem problem) {
        Step step = problem.step();
        return workspace.replay().isRewound()
                ? List.of()
                : ClearSetup.beforeOtherFixes(workspace.replay(), step.call(), step.index(), problem.finding());
    }

    void apply(Step step, Fix fix) {
        editing(step, () -> {
            int index = step.index();
            workspace.edit(
                    fix.title(),
                    editOf(step, fix),
                    () -> follow(index, index + fix.insertedBefore().size()));
        });
    }

    private Edit editOf(Step step, Fix fix) {
        Replay replay = workspace.replay();
        FixedCall fixed = FixedCall.of(step.call(), fix, replay.state().scopeAt(step.index()));
        if (fixed.makers().isEmpty()) {
            List<Call> calls = new ArrayList<>(fix.insertedBefore());
            calls.add(fixed.call());
            return fix.set().isEmpty()
                    ? Edit.insert(step.index(), fix.insertedBefore())
                    : new Edit(step.index(), List.of(step.call()), calls);
        }
        List<Call> before = replay.calls();
        List<Call> after = new ArrayList<>(before);
        fixed.makers().forEach(after::set);
        after.set(step.index(), fixed.call());
        return Edit.between(before, after);
    }

    private void follow(int from, int to) {
        selection.shift(to - from);
        selection.pointAtCall(to);
    }

    private void editing(Step step, Runnable edit) {
        if (workspace.replay().isRewound()) {
            workspace.status().set(LayoutActions.HISTORY_IS_READ_ONLY);
            return;
        }
        selection.leaving(() -> {
            // Committing the form on the way may have replaced the call.
            List<Step> steps = workspace.replay().steps();
            if (step.index() < steps.size() && steps.get(step.index()) == step) {
                edit.run();
            }
        });
    }
}
