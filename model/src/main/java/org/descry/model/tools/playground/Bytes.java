package org.descry.model.tools.playground;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The bytes of one surface, held as runs of a repeated pattern, so that a fill costs the same at any size. */
final class Bytes {
    /** Reaches up to the start of the next run. With no pattern it is undefined. */
    private record Run(long origin, @Nullable ByteBuffer pattern) {}

    private final NavigableMap<Long, Run> runs = new TreeMap<>();

    Bytes(boolean zeroed) {
        runs.put(0L, new Run(0, zeroed ? ByteBuffer.allocate(1) : null));
    }

    /** 0 to 255, or {@link Memory#UNDEFINED}. */
    int at(long offset) {
        Run run = runAt(offset);
        ByteBuffer pattern = run.pattern();
        return pattern == null
                ? Memory.UNDEFINED
                : Byte.toUnsignedInt(pattern.get((int) ((offset - run.origin()) % pattern.capacity())));
    }

    void fill(long start, long end, byte @Nullable [] pattern) {
        if (start < end) {
            runs.put(end, runAt(end));
            runs.subMap(start, end).clear();
            runs.put(start, new Run(start, pattern == null ? null : ByteBuffer.wrap(pattern)));
        }
    }

    private Run runAt(long offset) {
        return requireNonNull(runs.floorEntry(offset)).getValue();
    }
}
