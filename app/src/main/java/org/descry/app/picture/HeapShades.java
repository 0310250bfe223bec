package org.descry.app.picture;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The number of each slot's colour in one heap, and what the first few colours stand for. */
final class HeapShades {
    private static final int PAGE = 1024;

    private final long size;
    private final byte[] @Nullable [] pages;
    private final Map<String, Integer> named = new LinkedHashMap<>();
    private boolean hasOthers;

    HeapShades(long size) {
        this.size = size;
        pages = new byte[(int) (size / PAGE) + 1][];
    }

    void set(long slot, int shade, String meaning) {
        byte[] page = pages[(int) (slot / PAGE)];
        if (page == null) {
            page = new byte[(int) Math.min(PAGE, size)];
            pages[(int) (slot / PAGE)] = page;
        }
        page[(int) (slot % PAGE)] = (byte) shade;
        if (named.size() < Coloring.SHADES || shade == Coloring.NEUTRAL) {
            named.putIfAbsent(meaning, shade);
        } else {
            hasOthers |= !named.containsKey(meaning);
        }
    }

    /** The shade of the first slot from {@code first} up to {@code end} that has one. */
    int firstIn(long first, long end) {
        long last = Math.min(end, size);
        for (long slot = first; slot < last; slot++) {
            byte[] page = pages[(int) (slot / PAGE)];
            if (page == null) {
                slot |= PAGE - 1;
            } else if (page[(int) (slot % PAGE)] != Coloring.NEUTRAL) {
                return page[(int) (slot % PAGE)];
            }
        }
        return Coloring.NEUTRAL;
    }

    /** Resources, formats or spans of calls, with their shades. */
    Map<String, Integer> named() {
        return named;
    }

    /** Whether the heap has more than {@link #named} lists. */
    boolean hasOthers() {
        return hasOthers;
    }
}
