package org.descry.app.form;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import org.descry.app.grid.SlotsInFlight;
import org.descry.app.picture.HeapText;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Call;
import org.descry.model.state.d3d11.Binding;
import org.descry.model.state.d3d11.BoundSlot;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.Misses;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.Overwrites;
import org.descry.model.tools.edit.Placement;
import org.jspecify.annotations.Nullable;

/** What the inspector says about the selection besides its findings. */
final class NoticesViewModel {
    /** Something that another call does to the slot, or to the call in the form. */
    record OtherCall(String text, Link link) {}

    private final Workspace workspace;
    private final Selection selection;
    private final InspectorViewModel inspector;

    NoticesViewModel(Workspace workspace, Selection selection, InspectorViewModel inspector) {
        this.workspace = workspace;
        this.selection = selection;
        this.inspector = inspector;
    }

    /** The call's note, and where it was imported from. */
    String note() {
        DraftViewModel draft = inspector.draft();
        if (draft == null || draft.isGroup()) {
            return "";
        }
        Call call = draft.call();
        // Without a place in the source before it, a note would read like a verdict.
        boolean bare = !call.caption().isEmpty() && call.provenance().summary().isEmpty();
        return (bare ? "Note: " : "") + call.captionWithCallers();
    }

    /** An earlier error that keeps a part of the draft from being checked. */
    @Nullable
    OtherCall unchecked() {
        DraftViewModel draft = inspector.draft();
        Step table = draft == null ? null : draft.uncheckedUntil();
        return table == null
                ? null
                : new OtherCall(
                        "This call is not fully checked until call %s is fixed, which sets one of its tables."
                                .formatted(table.index()),
                        linkTo(table));
    }

    /** Which of several selected slots the form does not edit, or empty. */
    String leftOut() {
        DraftViewModel draft = inspector.draft();
        if (draft == null
                || draft.fill() != null
                || !SlotGroup.isSeveral(selection)
                || !(selection.target() instanceof Target.Slots slots)) {
            return "";
        }
        SlotGroup group = SlotGroup.of(selection);
        String only = "This form is only for slot " + grouped(slots.range().focus()) + ".";
        if (group == null) {
            return "At most %s slots can be edited together. %s".formatted(SlotGroup.MOST_SLOTS, only);
        }
        if (!group.steps().isEmpty()) {
            return group.leftOut();
        }
        return group.copied().isEmpty()
                ? "The selected slots are empty. " + only
                : "Copied and empty slots cannot be edited together. "
                        + (draft.placement().replaces() ? "This form is for the call that made the copy." : only);
    }

    /** Why the selected slot is stale or was forced to null, or empty. */
    String caution() {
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

    /** Which list may still be reading the selected slot and what frees it, or empty. */
    String flight() {
        if (inspector.inFlightUse() != null) {
            // The finding says what to wait for, and a later submission would only contradict it.
            return "";
        }
        Heap heap = selection.heap();
        SlotsInFlight inFlight = heap == null ? null : SlotsInFlight.of(workspace.replay(), heap);
        String text = inFlight != null && selection.target() instanceof Target.Slots slots
                ? inFlight.describe(slots.range().focus())
                : "";
        // The form's findings are about its call's moment, which may be an earlier one.
        String moment =
                inspector.isReadOnly() ? "after call " + (workspace.replay().shown() - 1) : "at the layout's end";
        return text.isEmpty() ? "" : "In flight " + moment + ", " + text;
    }

    /** A faulty call that aims at the selected slot and writes nothing. */
    @Nullable
    OtherCall miss() {
        Heap heap = selection.heap();
        Misses.Miss miss = heap != null && selection.target() instanceof Target.Slots slots
                ? heap.misses().at(slots.range().focus())
                : null;
        return miss == null ? null : new OtherCall(HeapText.describe(miss), linkTo(miss.step()));
    }

    /** A later call that writes over what the draft writes. */
    @Nullable
    OtherCall overwrite() {
        DraftViewModel draft = inspector.draft();
        if (draft == null) {
            return null;
        }
        Placement placement = draft.placement();
        // A slot that is selected through its last write is not the one that is overwritten.
        if (placement.replaces() && !draft.isEdited() && selection.target() instanceof Target.Slots) {
            return null;
        }
        Step own = draft.drafts().get(0).step();
        Overwrites.Later later = own != null && own.effect() instanceof Binding binding
                ? Overwrites.first(binding)
                : Overwrites.first(
                        draft.call(),
                        Math.max(1, draft.callCount()),
                        draft.scope(),
                        placement.replaces() ? placement.index() : placement.index() - 1);
        if (later == null) {
            return null;
        }
        Step step = later.step();
        return new OtherCall(
                "A later %s overwrites %s, so the grid does not show what this call puts there."
                        .formatted(
                                step.call().function(),
                                Words.printable(later.slot().toString())),
                linkTo(step));
    }

    private Link linkTo(Step step) {
        return new Link("Go to call " + step.index(), () -> selection.selectCall(step.index()));
    }
}
