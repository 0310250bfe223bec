package org.descry.model.tools.query;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Range;
import org.descry.model.state.slot.Heap;

/** Slots of one heap in ascending order, kept as runs so that a huge empty heap costs nothing. */
public final class SlotSet {
    public static final SlotSet NONE = new Builder().build();
    private final long[] starts;
    /** How many slots lie in the runs before each, and last of all the total. */
    private final long[] ranks;

    private SlotSet(long[] starts, long[] ranks) {
        this.starts = starts;
        this.ranks = ranks;
    }

    public static SlotSet all(Heap heap) {
        return between(0, heap.size());
    }

    /** The slots from {@code first} up to {@code end}. */
    public static SlotSet between(long first, long end) {
        Builder run = new Builder();
        run.add(first, end);
        return run.build();
    }

    /** The ranges count in slots. They may overlap, and come in any order. */
    public static SlotSet of(List<Range> ranges) {
        Builder union = new Builder();
        ranges.stream()
                .sorted(Comparator.comparingLong(range -> range.start().distance()))
                .forEachOrdered(range -> {
                    long first = range.start().distance();
                    union.add(Math.max(first, union.lastEnd), first + range.count());
                });
        return union.build();
    }

    /** The first slot of each run of adjacent ones. */
    public List<Long> startsOfRuns() {
        return new AbstractList<>() {
            @Override
            public Long get(int run) {
                return starts[run];
            }

            @Override
            public int size() {
                return starts.length;
            }
        };
    }

    public long size() {
        return ranks[starts.length];
    }

    /** The slot that has {@code rank} others before it. */
    public long get(long rank) {
        int run = floor(ranks, Objects.checkIndex(rank, size()));
        return starts[run] + rank - ranks[run];
    }

    /** How many of the slots are less than {@code slot}. */
    public long countBelow(long slot) {
        int run = floor(starts, slot);
        return run < 0 ? 0 : Math.min(ranks[run + 1], ranks[run] + slot - starts[run]);
    }

    /** The slot's rank, or -1 if it is not in the set. */
    public long indexOf(long slot) {
        long rank = countBelow(slot);
        return countBelow(slot + 1) > rank ? rank : -1;
    }

    /** The first slot from {@code first} up to {@code end}, or -1. */
    public long firstIn(long first, long end) {
        int run = floor(starts, first);
        if (run >= 0 && first - starts[run] < ranks[run + 1] - ranks[run]) {
            return first < end ? first : -1;
        }
        return run + 1 < starts.length && starts[run + 1] < end ? starts[run + 1] : -1;
    }

    /** One past the last of the adjacent slots of the set that {@code slot} is among. */
    public long runEnd(long slot) {
        int run = floor(starts, slot);
        return starts[run] + ranks[run + 1] - ranks[run];
    }

    public boolean contains(long slot) {
        return firstIn(slot, slot + 1) >= 0;
    }

    /** The slots in ascending order, each found only when it is asked for. */
    public LongStream stream() {
        return LongStream.range(0, size()).map(this::get);
    }

    /** These and the slots from {@code first} up to {@code end}. */
    public SlotSet with(long first, long end) {
        return replacing(first, end, true);
    }

    public SlotSet without(long first, long end) {
        return replacing(first, end, false);
    }

    /** Those that hold a descriptor, in ascending order. */
    public LongStream usedIn(Heap heap) {
        return LongStream.iterate(nextUsed(heap, 0), slot -> slot >= 0, slot -> nextUsed(heap, slot + 1));
    }

    /** Leaps over the gaps between runs, whatever they hold. */
    private long nextUsed(Heap heap, long from) {
        long used = from;
        do {
            long own = firstIn(used, Long.MAX_VALUE);
            used = own < 0 ? -1 : heap.nextUsed(own);
        } while (used >= 0 && !contains(used));
        return used;
    }

    /** The runs of adjacent slots. */
    public List<Range> rangesIn(String heap) {
        return Arrays.stream(starts)
                .mapToObj(start -> new Range(Handle.slot(heap, start), runEnd(start) - start))
                .toList();
    }

    private SlotSet replacing(long first, long end, boolean included) {
        Builder result = new Builder();
        for (long start : starts) {
            result.add(start, Math.min(first, runEnd(start)));
        }
        if (included) {
            result.add(first, end);
        }
        for (long start : starts) {
            result.add(Math.max(start, end), runEnd(start));
        }
        return result.build();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SlotSet set && Arrays.equals(starts, set.starts) && Arrays.equals(ranks, set.ranks);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(ranks);
    }

    @Override
    public String toString() {
        return Arrays.stream(starts)
                .mapToObj(
                        start -> runEnd(start) == start + 1 ? Long.toString(start) : start + "-" + (runEnd(start) - 1))
                .collect(Collectors.joining(", "));
    }

    private static int floor(long[] sorted, long value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 2;
    }

    /** Takes slots in ascending order. */
    public static final class Builder {
        private long[] starts = new long[8];
        private long[] ranks = new long[9];
        private int runs;
        private long lastEnd = -1;

        public void add(long first, long end) {
            if (first >= end) {
                return;
            }
            if (first != lastEnd) {
                if (runs == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * runs);
                    ranks = Arrays.copyOf(ranks, 2 * runs + 1);
                }
                starts[runs] = first;
                ranks[runs + 1] = ranks[runs];
                runs++;
            }
            ranks[runs] += end - first;
            lastEnd = end;
        }

        public SlotSet build() {
            return new SlotSet(Arrays.copyOf(starts, runs), Arrays.copyOf(ranks, runs + 1));
        }
    }
}
