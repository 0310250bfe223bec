package org.descry.app.workspace;

import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.replay.Replay;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.edit.Placement;
import org.descry.model.tools.edit.SameViews;
import org.descry.model.tools.query.SlotSet;

/** Calls that make existing views again in one heap, each placed as the form would place it. For use inside {@link Selection#changing}. */
final class RepeatedViews {
    private record Repeat(Descriptor original, Call call, Placement placement) {}

    private final Workspace workspace;
    private final Heap heap;
    private final List<Repeat> repeats = new ArrayList<>();

    private RepeatedViews(Workspace workspace, Heap heap) {
        this.workspace = workspace;
        this.heap = heap;
    }

    static RepeatedViews inSlots(Workspace workspace, List<Descriptor> originals, Heap heap, long[] slots) {
        RepeatedViews views = new RepeatedViews(workspace, heap);
        // Finding a place walks the commands, and all empty slots have the same one.
        Map<Boolean, Placement> byEmptiness = new HashMap<>();
        for (int i = 0; i < slots.length; i++) {
            long slot = slots[i];
            Placement placement = byEmptiness.computeIfAbsent(
                    heap.writeAt(slot) == null, empty -> Placement.forSlot(workspace.replay(), heap, slot));
            Descriptor original = originals.get(i);
            views.repeats.add(new Repeat(
                    original,
                    SameViews.at(original, heap, slot),
                    placement
                            .reaching(workspace.replay(), original.resource())
                            .reaching(workspace.replay(), original.counter())));
        }
        return views;
    }

    /** For the list of Direct3D 11 views. */
    static RepeatedViews renamed(Workspace workspace, List<Descriptor> originals, Heap list) {
        Replay replay = workspace.replay();
        RepeatedViews views = new RepeatedViews(workspace, list);
        List<Call> calls =
                SameViews.renamed(originals.stream().map(Descriptor::call).toList(), replay.scope());
        IntStream.range(0, calls.size())
                .forEach(i -> views.repeats.add(new Repeat(originals.get(i), calls.get(i), Placement.atEnd(replay))));
        return views;
    }

    /** Whether any would have an error that its original lacks. */
    boolean addsError() {
        return repeats.stream().anyMatch(repeat -> newErrorOf(repeat).isPresent());
    }

    /** Adds them all and selects them. With a new error, a lone one opens in the form, and several are refused. */
    void add(String verb, Selection selection, Prompts prompts) {
        Repeat faulty = repeats.stream()
                .filter(repeat -> newErrorOf(repeat).isPresent())
                .findFirst()
                .orElse(null);
        if (faulty == null) {
            commit(verb + " " + counted(repeats.size(), "view"), selection);
        } else if (repeats.size() == 1) {
            selection.startAt(faulty.placement().index(), faulty.call());
        } else {
            prompts.showFailure(
                    "None of the " + counted(repeats.size(), "view") + " was created",
                    "Repeating call %s would be an error. %s"
                            .formatted(
                                    faulty.original().step().index(),
                                    newErrorOf(faulty).orElseThrow().message()));
        }
    }

    private void commit(String label, Selection selection) {
        int end = workspace.replay().steps().size();
        Map<Placement, List<Call>> calls = repeats.stream()
                .collect(Collectors.groupingBy(
                        Repeat::placement, Collectors.mapping(Repeat::call, Collectors.toList())));
        workspace.edit(label, Placement.placeAll(workspace.replay(), calls), () -> {
            if (heap.stage() != null) {
                selection.pointAtCall(end);
                return;
            }
            List<Range> written = repeats.stream()
                    .map(repeat -> new Range(repeat.call().get(Param.DEST), 1))
                    .toList();
            selection.pointAtSlots(heap, Target.Slots.of(SlotSet.of(written)));
        });
    }

    private Optional<Finding> newErrorOf(Repeat repeat) {
        List<Finding> known = repeat.original().step().findings();
        return repeat.placement().check(workspace.replay(), repeat.call()).stream()
                .filter(found -> found.isError()
                        && known.stream().noneMatch(old -> old.rule().equals(found.rule())))
                .findFirst();
    }
}
