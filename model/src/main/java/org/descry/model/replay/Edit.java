package org.descry.model.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.state.object.Step;

/** One change to the list of calls: at {@code index}, some calls give way to others. */
public record Edit(int index, List<Call> removed, List<Call> inserted) {
    public static Edit insert(int index, List<Call> calls) {
        return new Edit(index, List.of(), calls);
    }

    public static Edit replace(Step step, Call call) {
        return new Edit(step.index(), List.of(step.call()), List.of(call));
    }

    /** Moves the call at {@code from} so that it ends up at {@code to}. */
    public static Edit move(List<Step> steps, int from, int to) {
        int first = Math.min(from, to);
        List<Call> before = steps.subList(first, Math.max(from, to) + 1).stream()
                .map(Step::call)
                .toList();
        List<Call> after = new ArrayList<>(before);
        Collections.rotate(after, from < to ? -1 : 1);
        return new Edit(first, before, List.copyOf(after));
    }

    /** The smallest edit that turns one list into the other. */
    public static Edit between(List<Call> before, List<Call> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        return new Edit(
                head,
                List.copyOf(before.subList(head, before.size() - tail)),
                List.copyOf(after.subList(head, after.size() - tail)));
    }

    public boolean changesNothing() {
        return removed.equals(inserted);
    }

    /** If this edit moves the removed call at {@code place} from one of its ends to the other, that end; otherwise -1. */
    public int movedTo(int place) {
        int last = removed.size() - 1;
        boolean moves = last > 0
                && inserted.size() == removed.size()
                && (place == 0 || place == last)
                && removed.get(place).equals(inserted.get(last - place));
        return moves ? last - place : -1;
    }

    public Edit inverse() {
        return new Edit(index, inserted, removed);
    }

    public List<Call> appliedTo(List<Call> calls) {
        List<Call> edited = new ArrayList<>(calls.size() - removed.size() + inserted.size());
        edited.addAll(calls.subList(0, index));
        edited.addAll(inserted);
        edited.addAll(calls.subList(index + removed.size(), calls.size()));
        return edited;
    }
}
