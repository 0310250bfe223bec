package org.descry.app.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.descry.app.grid.SlotsInFlight;
import org.descry.app.workspace.InFlightUse;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.replay.Replay;
import org.descry.model.state.Creation;
import org.descry.model.state.Scope;
import org.descry.model.state.d3d11.BoundSlot;
import org.descry.model.state.object.FailedObject;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.CopiedRun;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.Clears;
import org.descry.model.tools.edit.Placement;
import org.descry.model.tools.edit.Port;
import org.descry.model.tools.edit.SlotDrafts;
import org.descry.model.tools.edit.StartingCalls;
import org.jspecify.annotations.Nullable;

/** Keeps a draft of whatever is selected, commits it, and asks before an edit would be dropped. */
public final class InspectorViewModel {
    /** Something that can be done with what is selected. */
    public record Link(String title, Runnable action) {}

    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private final Consumer<Port> showPort;
    private final LiveValue<@Nullable DraftViewModel> inspected = new LiveValue<>(null);
    private @Nullable Target drafted;
    private @Nullable DraftViewModel draft;
    private @Nullable String preferredResource;

    public InspectorViewModel(Workspace workspace, Selection selection, Prompts prompts, Consumer<Port> showPort) {
        this.showPort = showPort;
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
        selection.guardWith(this::leave);
        follow();
        selection.events().subscribe(event -> follow());
    }

    public @Nullable DraftViewModel draft() {
        return draft;
    }

    /** The draft, set again whenever it changes or anything that is said about it does. */
    public ObservableValue<@Nullable DraftViewModel> inspected() {
        return inspected;
    }

    public String title() {
        Target target = selection.target();
        if (target instanceof Target.Slots slots && draft != null && draft.fill() != null) {
            return "Fill slots "
                    + Words.span(slots.range().first(), slots.range().last());
        }
        if (target instanceof Target.Slots slots) {
            return "Slot " + grouped(slots.range().focus()) + " of "
                    + requireNonNull(selection.heap()).name();
        }
        if (target instanceof Target.NewCall fresh) {
            return switch (fresh.call().type().action()) {
                case CREATE_HEAP -> "New heap";
                case CREATE_RESOURCE -> "New resource";
                case CREATE_SIGNATURE -> "New root signature";
                case CREATE_PIPELINE -> "New pipeline state";
                case CREATE_QUEUE -> "New command queue";
                case CREATE_LIST -> "New command list";
                case CREATE_FENCE -> "New fence";
                default -> "New call";
            };
        }
        Step step = selection.step();
        return step == null ? "Inspector" : requireNonNullElse(step.call().newName(), "Call " + step.index());
    }

    /** Which call the form is, or will be. */
    public String subtitle() {
        if (draft == null) {
            return "";
        }
        RootSignature signature =
                draft.call().type() == Calls.CREATE_SIGNATURE ? RootSignatureReader.of(draft.call()) : null;
        String function =
                (signature == null ? "" : "Cost " + signature.cost() + " of " + RootSignature.MOST_COST + ". ")
                        + draft.call().function();
        if (draft.placement().replaces()) {
            return function + ", call " + draft.placement().index();
        }
        if (draft.fill() != null) {
            return "Commit writes " + draft.fillSummary() + ".";
        }
        if (insertsNewCall()) {
            int before = draft.placement().index() - 1;
            return "%s. Commit inserts it after call %s (%s)."
                    .formatted(
                            function,
                            before,
                            workspace.replay().steps().get(before).call().function());
        }
        return selection.target() instanceof Target.Slots
                ? (selection.step() == null ? "Empty. " : "") + "Commit calls " + function + "."
                : function + ". Commit adds it at the end.";
    }

    private boolean insertsNewCall() {
        return selection.target() instanceof Target.NewCall fresh
                && fresh.index() < workspace.replay().steps().size();
    }

    /** Which list may still be reading the selected slot and what frees it, or empty. */
    public String flight() {
        if (inFlightUse() != null) {
            // The finding says what to wait for, and a later submission would only contradict it.
            return "";
        }
        Heap heap = selection.heap();
        SlotsInFlight inFlight = heap == null ? null : SlotsInFlight.of(workspace.replay(), heap);
        String text = inFlight != null && selection.target() instanceof Target.Slots slots
                ? inFlight.describe(slots.range().focus())
                : "";
        // The form's findings are about its call's moment, which may be an earlier one.
        String moment = isReadOnly() ? "after call " + (workspace.replay().shown() - 1) : "at the layout's end";
        return text.isEmpty() ? "" : "In flight " + moment + ", " + text;
    }

    private @Nullable InFlightUse inFlightUse() {
        return draft != null && draft.placement().replaces()
                ? InFlightUse.of(selection.step(), workspace.replay())
                : null;
    }

    private Link linkTo(String title, Step call) {
        return new Link(title + " call " + call.index(), () -> selection.selectCall(call.index()));
    }

    /** History is only for looking at. */
    public boolean isReadOnly() {
        return workspace.replay().isRewound();
    }

    /** Why the selected slot is stale or was forced to null, or empty. */
    public String caution() {
        if (selection.write() instanceof BoundSlot bound && bound.forcedBy() != null) {
            return requireNonNull(bound.forcedBy());
        }
        Descriptor held = selection.held();
        Resource gone = held == null ? null : held.releasedBy(workspace.replay().shown());
        return gone == null
                ? ""
                : "Stale: call %s released %s. Holding this is legal; using it is not."
                        .formatted(gone.releasedAt(), gone);
    }

    public List<Link> links() {
        List<Link> links = new ArrayList<>();
        Heap heap = selection.heap();
        Step step = selection.step();
        InFlightUse use = inFlightUse();
        if (use != null) {
            links.add(linkTo("Used by", use.command()));
            links.add(linkTo("Submitted by", use.submission().step()));
        }
        if (isReadOnly()) {
            links.add(new Link(
                    "Back to the end, to edit",
                    () -> selection.showHistory(workspace.replay().steps().size())));
        } else if (draft != null && !draft.placement().replaces() && (step != null || draft.fill() != null)) {
            links.add(new Link("Cancel", this::revert));
        } else if (insertsNewCall()) {
            links.add(new Link("Add it at the end instead", this::moveToEnd));
        } else if (selection.target() instanceof Target.Slots slots && heap != null) {
            addSlotLinks(heap, slots.range(), links);
        }
        if (!isReadOnly()
                && step != null
                && step.effect() instanceof Creation creation
                && !(creation.made() instanceof FailedObject)
                && !creation.made().isReleased()) {
            Call release =
                    Calls.release(workspace.replay().api(), creation.made().name());
            links.add(new Link(
                    "Release",
                    () -> selection.leaving(() -> workspace.append("Release " + creation.made(), release, () -> {}))));
        }
        return links;
    }

    /** A call that was not edited starts afresh, since the list and the fence value that suit the end may be others. */
    private void moveToEnd() {
        DraftViewModel moved = requireNonNull(draft);
        int end = workspace.replay().steps().size();
        if (moved.isEdited()) {
            shift(end - moved.placement().index());
            moved.moveTo(Placement.atEnd(workspace.replay()));
        } else {
            selection.startAt(
                    end,
                    requireNonNullElse(
                            StartingCalls.of(
                                    moved.call().type(), workspace.replay().scope()),
                            moved.call()));
        }
    }

    private void addSlotLinks(Heap heap, SlotRange range, List<Link> links) {
        long slot = range.focus();
        Descriptor held = heap.at(slot);
        if (heap.writeAt(slot) instanceof CopiedRun run) {
            links.add(new Link(
                    "Copied from " + Handle.slot(run.source().name(), run.sourceOf(slot)),
                    () -> selection.selectSlots(run.source(), SlotRange.of(run.sourceOf(slot)))));
        }
        if (heap.stage() != null) {
            if (heap.stage() != PipelineStage.VIEWS && heap.writeAt(slot) != null) {
                links.add(new Link(
                        "Bind another...", () -> selection.leaving(() -> overwrite(heap, SlotRange.of(slot)))));
            }
            if (held != null
                    && held.kind() == DescriptorKind.UAV
                    && held.resource() != null
                    && !held.step().hasError()) {
                links.add(new Link(
                        "Show as Direct3D 12",
                        () -> showPort.accept(Port.of(held.call(), requireNonNull(held.resource())))));
            }
            return;
        }
        if (range.count() > 1) {
            links.add(new Link(
                    "Fill " + counted(range.count(), "slot") + "...",
                    () -> selection.leaving(() -> overwrite(heap, range))));
        } else if (heap.writeAt(slot) != null) {
            links.add(new Link("Overwrite...", () -> selection.leaving(() -> overwrite(heap, range))));
        }
        if (range.count() == 1 && Clears.canClear(held)) {
            links.add(new Link(
                    "Clear...",
                    () -> selection.start(
                            () -> Clears.of(heap, slot, workspace.replay().scope()))));
        }
    }

    private void overwrite(Heap heap, SlotRange range) {
        draft = newDraft(heap, range.first());
        if (range.count() > 1) {
            draft.startFilling(range.count());
        }
        publish();
        selection.focusField(null);
    }

    /** What to do next, for when there is no draft. */
    public String hint() {

        if (workspace.replay().api() == Api.D3D11) {
            return "Add a resource. Then select an empty place under Views to make a view of it, or a stage's slot to bind one.";
        }
        return selection.heap() == null
                ? "Create a heap to begin. Its desc is edited here."
                : "Select a slot in the grid to put a view there, or a heap or resource to edit it.";
    }

    public Optional<Path> chooseSource() {
        return prompts.chooseSource();
    }

    public void revert() {
        redraft();
        publish();
    }

    public void commit(Runnable then) {
        DraftViewModel committed = requireNonNull(draft);
        Placement placement = committed.placement();
        Call call = committed.call();
        if (!workspace.admits(committed.callCount())) {
            return;
        }
        if (committed.fill() != null) {
            List<Call> calls = committed.calls();
            workspace.edit("Fill " + counted(calls.size(), "slot"), placement.insert(workspace.replay(), calls), () -> {
                draft = null;
                then.run();
            });
            return;
        }
        int index = placement.finalIndex(workspace.replay(), call);
        boolean makes = call.newName() != null || call.type().describes();
        String what = makes ? requireNonNullElseGet(call.newName(), () -> CallSummary.of(call)) : call.function();
        String label = (placement.replaces() ? "Edit " : makes ? "Create " : "Add ") + what;
        if (committed.hasError()) {
            workspace.session().insistOn(call);
        }
        workspace.edit(label, placement.edit(workspace.replay(), call), () -> {
            draft = null;
            selection.shift(index - placement.index());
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
        if (draft != null && selection.target() == drafted && !isReadOnly()) {
            draft.check();
        } else {
            redraft();
        }
        publish();
    }

    private void redraft() {
        drafted = selection.target();
        Step step = selection.step();
        Heap heap = selection.heap();
        if (drafted instanceof Target.NewCall fresh) {
            draft = newDraft(new Placement(fresh.index(), false), fresh.call());
        } else if (step != null) {
            draft = newDraft(Placement.of(step), step.call());
            preferredResource = requireNonNullElse(
                    step.call().viewed(), requireNonNullElse(step.call().newName(), ""));
        } else if (drafted instanceof Target.Slots slots && heap != null) {
            draft = newDraft(heap, slots.range().focus());
        } else {
            draft = null;
        }
    }

    private DraftViewModel newDraft(Heap heap, long slot) {
        Replay replay = workspace.replay();
        Placement placement = Placement.forSlot(replay, heap, slot);
        Scope scope = replay.state().scopeAt(placement.index());
        return newDraft(placement, SlotDrafts.of(heap, slot, preferredResource, scope));
    }

    private DraftViewModel newDraft(Placement placement, Call start) {
        return new DraftViewModel(workspace, placement, start, this::publish, this::shift);
    }

    /** The selection follows the draft's call, and the draft stays. */
    private void shift(int count) {
        selection.shift(count);
        drafted = selection.target();
    }

    private void publish() {
        inspected.set(draft);
    }
}
