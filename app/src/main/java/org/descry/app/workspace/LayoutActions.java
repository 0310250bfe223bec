package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.replay.Edit;
import org.descry.model.state.Creation;
import org.descry.model.state.Scope;
import org.descry.model.state.object.FailedObject;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.ObjectSort;
import org.descry.model.tools.edit.StartingCalls;
import org.descry.model.tools.edit.Uses;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** The commands that change the layout as a whole, wherever they are started from. */
public final class LayoutActions {
    public static final String HISTORY_IS_READ_ONLY = "History cannot be edited. Move its slider to the end first.";

    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private final SlotCopies copies;
    private final Duplicates duplicates;
    private final NewViews views;

    public LayoutActions(Workspace workspace, Selection selection, Prompts prompts) {
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
        copies = new SlotCopies(workspace, selection, prompts);
        duplicates = new Duplicates(workspace, selection, prompts);
        views = new NewViews(workspace, selection, prompts);
    }

    public SlotCopies copies() {
        return copies;
    }

    public Duplicates duplicates() {
        return duplicates;
    }

    public NewViews views() {
        return views;
    }

    public void newHeap() {
        if (workspace.replay().api() != Api.D3D12) {
            workspace.status().set("Direct3D 11 has no heaps. Select an empty place under Views to make a view.");
            return;
        }
        selection.start(() -> StartingCalls.heap(workspace.replay().scope()));
    }

    public void newResource(ResourceDimension dimension) {
        selection.start(
                () -> StartingCalls.resource(dimension, workspace.replay().scope()));
    }

    public void newCall(CallType type) {
        selection.changing(() -> {
            int index = selection.insertionIndex();
            Scope scope = workspace.replay().state().scopeAt(index);
            Call call = StartingCalls.of(type, scope);
            if (call != null) {
                selection.startAt(index, call);
                return;
            }
            prompts.showFailure(
                    type + " has nothing to work on yet", advice(StartingCalls.missingFor(type, scope), index));
        });
    }

    /** How to get the objects that a new call at this index lacks. */
    private String advice(List<ObjectSort> lacking, int index) {
        List<String> sentences = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (ObjectSort sort : lacking) {
            Step failed = failedToMake(sort, index);
            if (failed == null) {
                missing.add("a " + sort.noun());
            } else {
                sentences.add("The %s %s was never made, because call %s failed. Correct that call first."
                        .formatted(
                                sort.noun(),
                                Words.quoted(requireNonNull(failed.call().newName())),
                                failed.index()));
            }
        }
        if (!missing.isEmpty()) {
            sentences.add(
                    index == workspace.replay().steps().size()
                            ? "Create " + Words.list(missing, "and") + " first."
                            : "It would go after call %s, and needs %s by then. Select a later call."
                                    .formatted(index - 1, Words.list(missing, "and")));
        }
        return String.join(" ", sentences);
    }

    /** The latest call before this index that would have made an object of this sort. */
    private @Nullable Step failedToMake(ObjectSort sort, int index) {
        return workspace.replay().problems().steps().stream()
                .filter(step -> step.index() < index
                        && step.effect() instanceof Creation creation
                        && creation.made() instanceof FailedObject
                        && sort.isMadeBy(step.call()))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    public void undo() {
        selection.leaving(() -> workspace.undo(selection::pointAt));
    }

    public void redo() {
        selection.leaving(() -> workspace.redo(selection::pointAt));
    }

    /** Deletes the selected call, or the calls that wrote the selected slots. */
    public void deleteSelected() {
        if (workspace.replay().isRewound()) {
            workspace.status().set(HISTORY_IS_READ_ONLY);
            return;
        }
        selection.leaving(() -> {
            Heap heap = selection.heap();
            Step step = selection.step();
            if (selection.target() instanceof Target.Slots slots && heap != null) {
                clear(heap, slots.all());
            } else if (step != null) {
                delete(step);
            }
        });
    }

    /** Goes to the first problem after the selected call, and from the last to the first. */
    public void nextProblem() {
        Step current = selection.step();
        List<Step> faulty = workspace.replay().problems().steps();
        if (!faulty.isEmpty()) {
            int place = current == null
                    ? -1
                    : Collections.binarySearch(faulty, current, Comparator.comparingInt(Step::index));
            Step next = faulty.get((place >= 0 ? place + 1 : -place - 1) % faulty.size());
            selection.edit(next.index(), next.findings().get(0).field());
        }
    }

    private void clear(Heap heap, SlotSet slots) {
        Set<Step> writers = slots.usedIn(heap)
                .mapToObj(slot -> requireNonNull(heap.writeAt(slot)).step())
                .collect(Collectors.toSet());
        if (!writers.isEmpty()) {
            remove("Delete " + counted(writers.size(), "call"), writers);
        }
    }

    /** Deletes one call, and offers to delete those that use what it made. For use inside {@link Selection#leaving}. */
    public void delete(Step step) {
        String name = requireNonNullElse(step.call().newName(), "call " + step.index());
        List<Step> doomed = new ArrayList<>(Uses.of(workspace.replay(), step));
        int answer = doomed.isEmpty()
                ? 1
                : prompts.ask(
                        "Delete the " + counted(doomed.size(), "call") + " using " + name + " too?",
                        "Calls that are kept show as faulty until they name something else.",
                        "Delete all",
                        "Keep them");
        if (answer >= 0) {
            doomed.add(step);
            remove("Delete " + name, answer == 0 ? doomed : List.of(step));
        }
    }

    private void remove(String label, Collection<Step> steps) {
        Edit edit = Uses.removing(workspace.replay(), steps);
        workspace.edit(label, edit, () -> selection.pointAt(edit));
    }
}
