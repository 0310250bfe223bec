package org.descry.app.workspace;

import static org.descry.model.text.Words.counted;

import java.util.List;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.SameViews;
import org.descry.model.tools.query.SlotSet;

/** Makes more of what is selected: the same views in the next free slots, or an object under a new name. */
public final class Duplicates {
    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private final CheckedEdits edits;

    Duplicates(Workspace workspace, Selection selection, Prompts prompts) {
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
        edits = new CheckedEdits(workspace, selection);
    }

    public void duplicateSelected() {
        if (workspace.replay().isRewound()) {
            workspace.status().set(LayoutActions.HISTORY_IS_READ_ONLY);
            return;
        }
        selection.leaving(() -> {
            Heap heap = selection.heap();
            Step step = selection.step();
            if (heap != null && selection.slots().size() > 0) {
                duplicateSlots(heap, selection.slots());
            } else if (step != null && step.call().newName() != null) {
                edits.append(
                        "Duplicate " + step.call().newName(),
                        SameViews.renamed(
                                        List.of(step.call()), workspace.replay().scope())
                                .get(0));
            } else {
                workspace.status().set("Select slots, a resource or a heap to duplicate.");
            }
        });
    }

    private void duplicateSlots(Heap heap, SlotSet slots) {
        List<Descriptor> views = slots.usedIn(heap).mapToObj(heap::at).toList();
        if (views.isEmpty()) {
            workspace.status().set("The selected slots hold nothing to duplicate.");
        } else if (heap.stage() == PipelineStage.VIEWS) {
            RepeatedViews.renamed(workspace, views, heap).add("Duplicate", selection, prompts);
        } else if (heap.stage() != null) {
            workspace.status().set("A stage only binds views. Duplicate the view under Views.");
        } else {
            long[] free = SameViews.freeSlots(heap, slots.get(slots.size() - 1) + 1)
                    .limit(views.size())
                    .toArray();
            if (free.length < views.size()) {
                prompts.showFailure(
                        "There is no room for " + counted(views.size(), "more view"),
                        "%s has %s. Select the heap and raise its NumDescriptors."
                                .formatted(Words.quoted(heap.name()), counted(free.length, "free slot")));
                return;
            }
            RepeatedViews.inSlots(workspace, views, heap, free).add("Duplicate", selection, prompts);
        }
    }
}
