package org.descry.app.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.edit.Placement;
import org.descry.model.edit.StartingCalls;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.Heap;
import org.descry.model.state.Resource;
import org.descry.model.state.Scope;
import org.descry.model.state.Step;
import org.jspecify.annotations.Nullable;

/** Keeps a draft of whatever is selected, commits it, and asks before an edit would be dropped. */
public final class InspectorViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Target drafted;
    private @Nullable DraftViewModel draft;
    private @Nullable String preferredResource;

    public InspectorViewModel(Workspace workspace, Selection selection, Prompts prompts) {
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
        selection.guardWith(this::leave);
        selection.onChange(this::follow);
    }

    public @Nullable DraftViewModel draft() {
        return draft;
    }

    /** Runs the listener now, and after every change to the draft. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    public String title() {
        Target target = selection.target();
        if (target instanceof Target.Slots slots) {
            return "Slot " + grouped(slots.range().focus()) + " of "
                    + requireNonNull(selection.heap()).name();
        }
        if (target instanceof Target.NewCall fresh) {
            return fresh.call().type() == Calls.CREATE_HEAP ? "New heap" : "New resource";
        }
        Step step = selection.step();
        return step == null ? "Inspector" : requireNonNullElse(step.call().newName(), "Call " + step.index());
    }

    /** Which call the form is, or will be. */
    public String subtitle() {
        if (draft == null) {
            return "";
        }
        String function = draft.call().function();
        if (draft.placement().replaces()) {
            return function + ", call " + draft.placement().index();
        }
        return selection.target() instanceof Target.Slots ? "Empty. Commit calls " + function + "." : function;
    }

    /** What to do next, for when there is no draft. */
    public String hint() {
        if (selection.target() instanceof Target.Slots) {
            return "Descry cannot yet create descriptors for this type of heap.";
        }
        return selection.heap() == null
                ? "Create a heap to begin. Its desc is edited here."
                : "Select a slot in the grid to put a view there, or a heap or resource to edit it.";
    }

    public void revert() {
        redraft();
        fire();
    }

    public void commit(Runnable then) {
        DraftViewModel committed = requireNonNull(draft);
        Placement placement = committed.placement();
        Call call = committed.call();
        int index = placement.finalIndex(workspace.replay(), call);
        String what = call.newName() != null ? call.newName() : CallSummary.of(call);
        String label = (placement.replaces() ? "Edit " : "Create ") + what;
        if (committed.hasError()) {
            workspace.session().insistOn(call);
        }
        workspace.edit(label, placement.edit(workspace.replay(), call), () -> {
            draft = null;
            selection.pointAtCall(index);
            then.run();
        });
    }

    private void leave(Runnable then) {
        if (draft == null || !draft.isEdited()) {
            then.run();
            return;
        }
        String question = title() + " has an edit that is not committed.";
        boolean committable = draft.isCommittable();
        int answer = committable
                ? prompts.ask(
                        question,
                        draft.hasError() ? "It has errors." : "",
                        draft.hasError() ? "Commit anyway" : "Commit",
                        "Discard")
                : prompts.ask(question, "It cannot be committed until every field holds a value.", "Discard");
        if (answer == 0 && committable) {
            commit(then);
        } else if (answer >= 0) {
            revert();
            then.run();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Every move makes a new target.
    private void follow() {
        if (draft != null && selection.target() == drafted) {
            draft.check();
        } else {
            redraft();
        }
        fire();
    }

    private void redraft() {
        drafted = selection.target();
        Replay replay = workspace.replay();
        Step step = selection.step();
        Heap heap = selection.heap();
        if (drafted instanceof Target.NewCall fresh) {
            draft = new DraftViewModel(workspace, Placement.atEnd(replay), fresh.call(), this::fire);
        } else if (step != null) {
            draft = new DraftViewModel(workspace, Placement.of(step), step.call(), this::fire);
            preferredResource = requireNonNullElse(
                    step.call().viewed(), requireNonNullElse(step.call().newName(), ""));
        } else if (drafted instanceof Target.Slots slots && heap != null) {
            draft = draftForEmptySlot(replay, heap, slots.range().focus());
        } else {
            draft = null;
        }
    }

    private @Nullable DraftViewModel draftForEmptySlot(Replay replay, Heap heap, long slot) {
        CallType type = Calls.of(replay.api(), CallType.Action.CREATE_DESCRIPTOR).stream()
                .filter(candidate -> candidate.kind().heapType() == heap.type())
                .findFirst()
                .orElse(null);
        if (type == null) {
            return null;
        }
        Placement placement = Placement.forSlot(replay, heap, slot);
        Scope scope = replay.state().scopeAt(placement.index());
        Resource resource = scope.alive(Resource.class).stream()
                .filter(candidate -> candidate.permits(type.kind()))
                .max(Comparator.comparing(
                                (Resource candidate) -> candidate.name().equals(preferredResource))
                        .thenComparingInt(candidate -> candidate.step().index()))
                .orElse(null);
        Call blank = type.call().with(Param.DEST, Handle.slot(heap.name(), slot));
        return new DraftViewModel(workspace, placement, StartingCalls.view(blank, resource, scope), this::fire);
    }

    private void fire() {
        listeners.forEach(Runnable::run);
    }
}
