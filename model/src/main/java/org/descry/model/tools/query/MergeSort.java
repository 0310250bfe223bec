package org.descry.model.tools.query;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** A stable sort of the numbers from 0 up to a count, which can stop between any two steps as the JDK's cannot. */
final class MergeSort implements Scan<int[]> {
    private static final int MOVES_PER_STEP = 16;

    private final IntBinaryOperator order;
    private final int count;
    private int[] from;
    private int[] to;
    /** The length of the sorted runs in {@code from}. */
    private int width = 1;

    private int left;
    private int middle;
    private int right;
    private int end;
    private int written;

    /** @param order compares two numbers as a {@link java.util.Comparator} does */
    MergeSort(int count, IntBinaryOperator order) {
        this.count = count;
        this.order = order;
        from = new int[count];
        to = new int[count];
        Arrays.setAll(from, index -> index);
    }

    @Override
    public int @Nullable [] advance() {
        if (width >= count) {
            return from;
        }
        for (int move = 0; move < MOVES_PER_STEP && written < count; move++) {
            if (written == end) {
                startMerge();
            } else {
                boolean takesLeft = right == end || (left < middle && order.applyAsInt(from[left], from[right]) <= 0);
                to[written++] = from[takesLeft ? left++ : right++];
            }
        }
        if (written == count) {
            int[] merged = to;
            to = from;
            from = merged;
            width *= 2;
            written = 0;
            end = 0;
        }
        return null;
    }

    @Override
    public double fraction() {
        int passes = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
        return width >= count ? 1 : (Integer.numberOfTrailingZeros(width) + (double) written / count) / passes;
    }

    private void startMerge() {
        left = written;
        middle = Math.min(count, left + width);
        right = middle;
        end = Math.min(count, middle + width);
        // Heaps hold long runs of like views, which are in order already.
        if (middle == end || order.applyAsInt(from[middle - 1], from[middle]) <= 0) {
            System.arraycopy(from, left, to, left, end - left);
            written = end;
        }
    }
}
