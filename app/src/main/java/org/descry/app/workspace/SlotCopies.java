package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.counted;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.SameViews;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** Copying, pasting and dropping slots. Slots that lie apart arrive side by side. */
public final class SlotCopies {
    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private @Nullable Source clipped;
    private Supplier<@Nullable String> systemText = () -> null;
    private @Nullable String textWhenCopied;

    /** By name, since an edit may make the heap anew. */
    private record Source(
            String heap, HeapType type, @Nullable PipelineStage stage, SlotSet slots) {
        Source(Heap heap, SlotSet slots) {
            this(heap.name(), heap.type(), heap.stage(), slots);
        }

        Call copyTo(Handle dest) {
            List<Range> ranges = slots.rangesIn(heap);
            return ranges.size() == 1
                    ? Calls.copy(ranges.get(0).start(), dest, slots.size(), type)
                    : Calls.COPY
                            .call()
                            .with(Param.DEST_RANGES, List.of(new Range(dest, slots.size())))
                            .with(Param.SRC_RANGES, ranges)
                            .with(Param.COPY_TYPE, (long) type.number());
        }
    }

    SlotCopies(Workspace workspace, Selection selection, Prompts prompts) {
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
    }

    /** Remembers the selected slots. They are read when they are pasted, as Direct3D would. */
    public void copy() {
        Heap heap = selection.heap();
        SlotSet slots = selection.slots();
        if (heap != null && slots.size() > 0) {
            textWhenCopied = systemText.get();
            clipped = new Source(heap, slots);
            List<Range> ranges = slots.rangesIn(heap.name());
            String what = ranges.size() == 1 ? ranges.get(0).toString() : counted(slots.size(), "slot");
            workspace.status().set("Select where to copy " + what + " to, and paste.");
        }
    }

    public boolean canPaste() {
        return clipped != null;
    }

    /** Whether slots were copied more recently than any text. */
    public boolean hasCopied() {
        return clipped != null && Objects.equals(textWhenCopied, systemText.get());
    }

    /** {@code clipboardText} gives what the system's clipboard holds. */
    public void forgetCopiedOnChangeOf(Supplier<@Nullable String> clipboardText) {
        systemText = clipboardText;
    }

    public void paste() {
        Heap heap = selection.heap();
        if (clipped == null) {
            workspace.status().set("Select slots and copy them first.");
        } else if (heap == null || selection.slots().size() == 0) {
            workspace.status().set("Select the slot to paste into.");
        } else {
            transfer(clipped, heap, selection.slots().get(0));
        }
    }

    /** Like a copy and a paste, but leaves what was copied before. */
    public void drop(Heap from, SlotSet slots, Heap to, long first) {
        transfer(new Source(from, slots), to, first);
    }

    private void transfer(Source source, Heap to, long first) {
        if ((source.stage() == null) != (to.stage() == null)) {
            workspace.status().set("Those slots belong to a layout of the other API.");
        } else if (to.stage() == PipelineStage.VIEWS) {
            workspace
                    .status()
                    .set("Direct3D 11 has no descriptors to copy. Use Duplicate, or bind the view to a stage.");
        } else if (to.stage() != null) {
            selection.changing(() -> bind(source, requireNonNull(to.stage()), first));
        } else {
            selection.changing(() -> copy(source, Handle.slot(to.name(), first)));
        }
    }

    private void bind(Source source, PipelineStage stage, long first) {
        Heap from = workspace.replay().state().stage(requireNonNull(source.stage()));
        // A slot that was forced to null holds a stand-in, which has no name.
        List<String> names = source.slots()
                .usedIn(from)
                .mapToObj(slot -> requireNonNull(from.at(slot)).call().newName())
                .filter(Objects::nonNull)
                .toList();
        if (names.isEmpty()) {
            workspace.status().set("Those slots hold no view to bind.");
        } else {
            Call call =
                    SameViews.binding(stage, first, names, workspace.replay().scope());
            new CheckedEdits(workspace, selection).append("Bind " + counted(names.size(), "view"), call);
        }
    }

    private void copy(Source source, Handle dest) {
        Call copy = source.copyTo(dest);
        List<Finding> errors = errorsOf(copy);
        Heap from = workspace.replay().scope().heap(source.heap());
        int answer = errors.isEmpty() || from == null || !canRecreate(from, source.slots(), dest)
                ? 1
                : askToRecreate(
                        from,
                        errors.get(0),
                        source.slots().usedIn(from).limit(2).count() > 1);
        if (answer == 0) {
            repeated(requireNonNull(from), source.slots(), dest).add("Create", selection, prompts);
        } else if (answer == 1) {
            new CheckedEdits(workspace, selection)
                    .append("Copy " + counted(source.slots().size(), "slot"), copy);
        }
    }

    private int askToRecreate(Heap from, Finding error, boolean several) {
        String why = from.isReadable()
                ? error.message()
                : "The heap %s is shader visible, so it cannot be copied from.".formatted(Words.quoted(from.name()));
        String views = several ? "views" : "view";
        return prompts.ask(
                "Create the same " + views + " there instead?",
                "Direct3D does not allow this copy.\n" + why,
                "Create the same " + views,
                "Open the copy in the form");
    }

    /** Whether the views would fit there, and would have no error that they do not have already. */
    private boolean canRecreate(Heap from, SlotSet slots, Handle dest) {
        Heap to = workspace.replay().scope().heap(dest.heap());
        return to != null
                && slots.usedIn(from).findAny().isPresent()
                && dest.distance() + slots.size() <= to.size()
                && !repeated(from, slots, dest).addsError();
    }

    private RepeatedViews repeated(Heap from, SlotSet slots, Handle dest) {
        return RepeatedViews.inSlots(
                workspace,
                slots.usedIn(from).mapToObj(from::at).toList(),
                requireNonNull(workspace.replay().scope().heap(dest.heap())),
                slots.usedIn(from)
                        .map(slot -> dest.distance() + slots.countBelow(slot))
                        .toArray());
    }

    private List<Finding> errorsOf(Call call) {
        return workspace.replay().check(call, workspace.replay().steps().size()).stream()
                .filter(Finding::isError)
                .toList();
    }
}
