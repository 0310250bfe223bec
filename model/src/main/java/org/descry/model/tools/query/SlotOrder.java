package org.descry.model.tools.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;

/** Slots as the rows of a sorted table. Equal rows stay in slot order, and empty slots come last. */
public final class SlotOrder {
    public static final SlotOrder NONE = new SlotOrder(new long[0], SlotSet.NONE, false);

    private record Row(long slot, String text, long number) {}

    private final long[] sorted;
    private final SlotSet rest;
    private final boolean restReversed;

    private SlotOrder(long[] sorted, SlotSet rest, boolean restReversed) {
        this.sorted = sorted;
        this.rest = rest;
        this.restReversed = restReversed;
    }

    public static SlotOrder of(Heap heap, SlotSet slots, SlotColumn column, boolean descending) {
        if (column == SlotColumn.SLOT) {
            return new SlotOrder(new long[0], slots, descending);
        }
        List<Row> rows = new ArrayList<>();
        SlotSet.Builder empty = new SlotSet.Builder();
        for (long slot = slots.firstIn(0, heap.size()); slot >= 0; slot = slots.firstIn(slot + 1, heap.size())) {
            Descriptor held = heap.at(slot);
            if (held == null) {
                empty.add(slot, slot + 1);
            } else {
                rows.add(new Row(slot, column.sortText(held), column.sortNumber(heap, slot, held)));
            }
        }
        Comparator<Row> order = (a, b) -> {
            int byText = a.text.equals(b.text) ? 0 : a.text.compareToIgnoreCase(b.text);
            return byText != 0 ? byText : Long.compareUnsigned(a.number, b.number);
        };
        rows.sort(descending ? order.reversed() : order);
        return new SlotOrder(rows.stream().mapToLong(Row::slot).toArray(), empty.build(), false);
    }

    public long size() {
        return sorted.length + rest.size();
    }

    public long slotAt(long row) {
        return row < sorted.length
                ? sorted[(int) row]
                : rest.get(restReversed ? size() - 1 - row : row - sorted.length);
    }

    /** The row of a slot, or -1. */
    public long rowOf(long slot) {
        long rank = rest.indexOf(slot);
        if (rank >= 0) {
            return restReversed ? size() - 1 - rank : sorted.length + rank;
        }
        for (int row = 0; row < sorted.length; row++) {
            if (sorted[row] == slot) {
                return row;
            }
        }
        return -1;
    }
}
