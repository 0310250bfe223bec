package org.descry.model.tools.query;

import java.util.Arrays;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;

/** Slots as the rows of a sorted table. Equal rows stay in slot order, and empty slots come last. */
public final class SlotOrder {
    public static final SlotOrder NONE = new SlotOrder(new long[0], SlotSet.NONE, false);

    private final long[] sorted;
    private final SlotSet rest;
    private final boolean restReversed;

    private SlotOrder(long[] sorted, SlotSet rest, boolean restReversed) {
        this.sorted = sorted;
        this.rest = rest;
        this.restReversed = restReversed;
    }

    public static Scan<SlotOrder> of(Heap heap, SlotSet slots, SlotColumn column, boolean descending) {
        if (column == SlotColumn.SLOT) {
            return Scan.of(new SlotOrder(new long[0], slots, descending));
        }
        Rows rows = new Rows(heap, slots, column);
        return Scan.walk(heap.size(), rows::read, () -> rows).then(0.6, read -> read.sort(descending));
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

    /** The sort keys of the slots that hold a descriptor, in arrays, since there may be millions. */
    private static final class Rows {
        private final Heap heap;
        private final SlotSet wanted;
        private final SlotColumn column;
        private final SlotSet.Builder empty = new SlotSet.Builder();
        private final long[] slots;
        private final String[] texts;
        private final long[] numbers;
        private int count;

        Rows(Heap heap, SlotSet wanted, SlotColumn column) {
            this.heap = heap;
            this.wanted = wanted;
            this.column = column;
            int most = (int) Math.min(wanted.size(), heap.used());
            slots = new long[most];
            texts = new String[most];
            numbers = new long[most];
        }

        /** Reads the next wanted slot, or the run of empty ones that it starts, and returns where to go on. */
        long read(long from) {
            long slot = wanted.firstIn(from, heap.size());
            if (slot < 0) {
                return heap.size();
            }
            Descriptor held = heap.at(slot);
            if (held == null) {
                long used = heap.nextUsed(slot);
                long end = Math.min(wanted.runEnd(slot), used < 0 ? heap.size() : used);
                empty.add(slot, end);
                return end;
            }
            slots[count] = slot;
            texts[count] = column.sortText(held);
            numbers[count++] = column.sortNumber(heap, slot, held);
            return slot + 1;
        }

        Scan<SlotOrder> sort(boolean descending) {
            return new MergeSort(count, (a, b) -> descending ? compare(b, a) : compare(a, b)).map(order -> {
                long[] sorted = new long[count];
                Arrays.setAll(sorted, row -> slots[order[row]]);
                return new SlotOrder(sorted, empty.build(), false);
            });
        }

        private int compare(int a, int b) {
            int byText = texts[a].equals(texts[b]) ? 0 : texts[a].compareToIgnoreCase(texts[b]);
            return byText != 0 ? byText : Long.compareUnsigned(numbers[a], numbers[b]);
        }
    }
}
