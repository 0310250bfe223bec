package org.descry.model.state.slot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** The faulty calls that aimed at one heap and wrote nothing. No slot holds what they made, so they are kept apart. */
public final class Misses {
    /** A call, and the slot into which its handle points, whether or not at the start; -1 if that is past the heap's end. */
    public record Miss(Step step, long slot) {}

    private final List<Miss> all = new ArrayList<>(0);
    /** The first miss of each slot. */
    private final Map<Long, Miss> bySlot = new HashMap<>();

    /** The handles that a call writes to. */
    public static List<Handle> aimsOf(Call call) {
        return switch (call.type().action()) {
            case CREATE_DESCRIPTOR -> List.of(call.get(Param.DEST));
            case COPY -> Range.destinations(call).stream().map(Range::start).toList();
            default -> List.of();
        };
    }

    public int count() {
        return all.size();
    }

    public @Nullable Miss first() {
        return all.isEmpty() ? null : all.get(0);
    }

    public @Nullable Miss at(long slot) {
        return all.isEmpty() ? null : bySlot.get(slot);
    }

    /** Calls come in their order. One that has several handles into the heap counts once. */
    public void add(Step step, Heap heap, Handle aim) {
        if (!isLast(step)) {
            long slot = aim.inBytes() ? Long.divideUnsigned(aim.distance(), heap.increment()) : aim.distance();
            Miss miss = new Miss(step, Long.compareUnsigned(slot, heap.size()) < 0 ? slot : -1);
            all.add(miss);
            bySlot.putIfAbsent(miss.slot(), miss);
        }
    }

    /** Takes back the latest call, if it is this one. */
    public void remove(Step step) {
        if (isLast(step)) {
            Miss miss = all.remove(all.size() - 1);
            bySlot.remove(miss.slot(), miss);
        }
    }

    private boolean isLast(Step step) {
        return !all.isEmpty() && all.get(all.size() - 1).step() == step;
    }
}
