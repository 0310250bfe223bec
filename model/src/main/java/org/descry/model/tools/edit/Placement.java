package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.layout.References;
import org.descry.model.layout.Rule;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Replay;
import org.descry.model.state.Scope;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/**
 * Where a call that is being edited goes.
 *
 * @param replaces whether it takes the place of the call at {@code index}, or goes before it
 */
public record Placement(int index, boolean replaces) {
    public static Placement atEnd(Replay replay) {
        return new Placement(replay.steps().size(), false);
    }

    public static Placement of(Step step) {
        return new Placement(step.index(), true);
    }

    /** An empty slot is filled in time for the tables that are set on its heap. */
    public static Placement forSlot(Replay replay, Heap heap, long slot) {
        Placement last = overwriting(replay, heap);
        return heap.writeAt(slot) != null
                ? last
                : replay.state().commands().recorded().from(heap.time()).stream()
                        .map(Recorded::step)
                        .filter(step -> step.index() < last.index()
                                && step.call().type().action() == CallType.Action.SET_TABLE
                                && step.call().get(Param.BASE).heap().equals(heap.name()))
                        .findFirst()
                        .map(table -> new Placement(table.index(), false))
                        .orElse(last);
    }

    /** Where a new write to a heap goes. */
    private static Placement overwriting(Replay replay, Heap heap) {
        return heap.isReleased() ? new Placement(heap.releasedAt(), false) : atEnd(replay);
    }

    /** The index at which to check the call: past anything that it names and that {@link #edit} will move up. */
    public int checkedAt(Replay replay, Call call) {
        return madeLater(replay, call).stream()
                .mapToInt(maker -> maker.index() + 1)
                .max()
                .orElse(index);
    }

    /**
     * What would be found in the call once it is in its place. If it names something that is yet to move up, its arguments
     * are checked where that exists, but lists and fences are taken as they stand here.
     */
    public List<Finding> check(Replay replay, Call call) {
        List<Finding> here = replay.check(call, index);
        int later = checkedAt(replay, call);
        return later == index
                ? here
                : Stream.concat(
                                replay.check(call, later).stream().filter(finding -> !isOfTheMoment(finding)),
                                here.stream().filter(Placement::isOfTheMoment))
                        .toList();
    }

    private static boolean isOfTheMoment(Finding finding) {
        return finding.field() == null
                || finding.rule().has(Rule.Trait.TIMING)
                || finding.ideas().stream().anyMatch(Fix::inserts);
    }

    /** The same place once another edit has been made. If that removes the call that stood here, this becomes an insertion. */
    public Placement after(Edit other, Call standing) {
        int offset = index - other.index();
        List<Call> inserted = other.inserted();
        if (offset < 0) {
            return this;
        }
        if (offset >= other.removed().size()) {
            return new Placement(index + inserted.size() - other.removed().size(), replaces);
        }
        if (!replaces) {
            return new Placement(other.index() + Math.min(offset, inserted.size()), false);
        }
        int moved = IntStream.range(0, inserted.size())
                .filter(i -> inserted.get(i).equals(standing))
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(i - offset)))
                .orElse(-1);
        if (moved >= 0) {
            return new Placement(other.index() + moved, true);
        }
        boolean changedInPlace = inserted.size() == other.removed().size()
                && inserted.get(offset).type() == standing.type();
        return new Placement(other.index() + Math.min(offset, inserted.size()), changedInPlace);
    }

    /** All of this sort that the call may name. */
    public List<String> namesOf(Replay replay, ObjectSort sort) {
        return Stream.of(replay.state().scopeAt(index), replay.scope())
                .flatMap(scope -> sort.namesIn(scope).stream())
                .distinct()
                .toList();
    }

    /** Puts the call in its place. Uses of a name that it changes follow, and what it needs is made before it. */
    public Edit edit(Replay replay, Call call) {
        List<Step> needed = madeLater(replay, call);
        Step old = replaces ? replay.steps().get(index) : null;
        String oldName = old == null ? null : old.call().newName();
        String newName = call.newName();
        boolean renames = oldName != null && newName != null && !oldName.equals(newName);
        if (needed.isEmpty() && !renames) {
            return old == null ? Edit.insert(index, List.of(call)) : Edit.replace(old, call);
        }
        List<Call> before = replay.calls();
        List<Call> after = new ArrayList<>(before);
        if (renames) {
            for (Step user : Uses.of(replay, requireNonNull(old))) {
                after.set(
                        user.index(),
                        References.renamed(user.call(), requireNonNull(oldName), requireNonNull(newName)));
            }
        }
        for (int i = needed.size() - 1; i >= 0; i--) {
            after.remove(needed.get(i).index());
        }
        if (replaces) {
            after.remove(index);
        }
        after.add(index, call);
        after.addAll(index, needed.stream().map(Step::call).toList());
        return Edit.between(before, after);
    }

    /** Puts each call in its place, as one edit. None of them may change a name. */
    public static Edit editAll(Replay replay, Map<Placement, Call> calls) {
        return placeAll(
                replay,
                calls.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, each -> List.of(each.getValue()))));
    }

    /** The same for several calls in each place, which keep their order. */
    public static Edit placeAll(Replay replay, Map<Placement, List<Call>> calls) {
        Placement end = atEnd(replay);
        if (calls.keySet().equals(Set.of(end))) {
            return Edit.insert(end.index(), requireNonNull(calls.get(end)));
        }
        List<Call> before = replay.calls();
        List<Call> after = new ArrayList<>(before.size());
        Set<Integer> movedUp = new HashSet<>();
        for (int i = 0; i <= before.size(); i++) {
            for (boolean replaces : List.of(false, true)) {
                Placement place = new Placement(i, replaces);
                List<Call> here = calls.getOrDefault(place, List.of());
                for (Call call : here) {
                    place.madeLater(replay, call).stream()
                            .filter(maker -> movedUp.add(maker.index()))
                            .forEach(maker -> after.add(maker.call()));
                    after.add(call);
                }
                if (here.isEmpty() && replaces && i < before.size() && !movedUp.contains(i)) {
                    after.add(before.get(i));
                }
            }
        }
        return Edit.between(before, after);
    }

    /** Inserts calls that all name what the first one names. */
    public Edit insert(Replay replay, List<Call> calls) {
        if (madeLater(replay, calls.get(0)).isEmpty()) {
            return Edit.insert(index, calls);
        }
        List<Call> after = edit(replay, calls.get(0)).appliedTo(replay.calls());
        after.addAll(finalIndex(replay, calls.get(0)) + 1, calls.subList(1, calls.size()));
        return Edit.between(replay.calls(), after);
    }

    /** Where the call stands once {@link #edit} has been applied; ask before applying it. */
    public int finalIndex(Replay replay, Call call) {
        return index + madeLater(replay, call).size();
    }

    /** The later calls that make what the call names, and what those name in turn, such as a pipeline's root signature. */
    private List<Step> madeLater(Replay replay, Call call) {
        Scope here = replay.state().scopeAt(index);
        Set<Step> makers = new TreeSet<>(Comparator.comparingInt(Step::index));
        Deque<String> names = new ArrayDeque<>(References.in(call));
        while (!names.isEmpty()) {
            String name = names.pop();
            Named made = here.find(name) == null ? replay.scope().find(name) : null;
            if (made != null && !(replaces && made.time() == index) && makers.add(made.step())) {
                names.addAll(References.in(made.step().call()));
            }
        }
        return List.copyOf(makers);
    }

    /** This place, or the end if the resource's name still belongs to an older object here. */
    public Placement reaching(Replay replay, @Nullable Resource resource) {
        Resource named = resource == null ? null : replay.state().scopeAt(index).resource(resource.name());
        return named == null || named == resource ? this : atEnd(replay);
    }
}
