package org.descry.app.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.descry.app.workspace.CallTracker;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.exchange.export.CppExport;
import org.descry.model.layout.Call;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Provenance;
import org.descry.model.replay.Edit;
import org.descry.model.replay.FixedCall;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.tools.edit.ClearSetup;
import org.descry.model.tools.edit.SameViews;
import org.jspecify.annotations.Nullable;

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

    /** @param place the index that it will have */
    void move(Step chosen, int place) {
        CallTracker calls = new CallTracker(workspace);
        editing(chosen, step -> {
            List<Step> steps = workspace.replay().steps();
            int from = step.index();
            int to = calls.indexOf(place);
            if (to < 0 || to >= steps.size()) {
                workspace.status().set("Call " + from + " is already the " + (to < 0 ? "first." : "last."));
            } else if (to != from) {
                String label = "Move %s from %s to %s".formatted(step.call().function(), from, to);
                workspace.edit(label, Edit.move(steps, from, to), () -> follow(from, to));
            }
        });
    }

    /** Puts a copy after the call. What the copy makes gets a name of its own. */
    void duplicate(Step chosen) {
        editing(chosen, step -> {
            Call copy = step.call().newName() == null
                    ? step.call().withProvenance(Provenance.NONE)
                    : SameViews.renamed(List.of(step.call()), workspace.replay().scope())
                            .get(0);
            int index = step.index() + 1;
            workspace.edit(
                    "Duplicate " + copy.function(), Edit.insert(index, List.of(copy)), () -> follow(index - 1, index));
        });
    }

    void delete(Step step) {
        editing(step, layout::delete);
    }

    String cppOf(Step step) {
        return CppExport.snippetAt(step.call(), workspace.replay().state().scopeAt(step.index())) + "\n";
    }

    /** Those that work. History has none, since it cannot be edited. */
    List<Fix> fixesOf(Problem problem) {
        Step step = problem.step();
        return workspace.replay().isRewound()
                ? List.of()
                : ClearSetup.beforeOtherFixes(workspace.replay(), step.call(), step.index(), problem.finding());
    }

    void apply(Step chosen, Fix offered) {
        CallTracker calls = new CallTracker(workspace);
        editing(chosen, step -> {
            Fix fix = calls.hasCommitted() ? namesake(offered, step) : offered;
            if (fix == null) {
                workspace
                        .status()
                        .set("Your edit was committed, and call %s no longer has that fix.".formatted(step.index()));
                return;
            }
            int index = step.index();
            workspace.edit(
                    fix.title(),
                    editOf(step, fix),
                    () -> follow(index, index + fix.insertedBefore().size()));
        });
    }

    private @Nullable Fix namesake(Fix fix, Step step) {
        return step.findings().stream()
                .flatMap(finding -> fixesOf(new Problem(step, finding)).stream())
                .filter(other -> other.title().equals(fix.title()))
                .findFirst()
                .orElse(null);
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
        after.addAll(step.index(), fix.insertedBefore());
        return Edit.between(before, after);
    }

    private void follow(int from, int to) {
        selection.shift(to - from);
        selection.pointAtCall(to);
    }

    /** The edit gets the step as it is once the form is committed, which may move the call or change it. */
    private void editing(Step step, Consumer<Step> edit) {
        if (workspace.replay().isRewound()) {
            workspace.status().set(LayoutActions.HISTORY_IS_READ_ONLY);
            return;
        }
        if (!workspace.replay().holds(step)) {
            workspace.status().set("The layout has changed. Choose the call again.");
            return;
        }
        CallTracker calls = new CallTracker(workspace);
        selection.leaving(() -> edit.accept(workspace.replay().steps().get(calls.indexOf(step.index()))));
    }
}
