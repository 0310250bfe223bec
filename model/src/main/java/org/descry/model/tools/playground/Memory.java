package org.descry.model.tools.playground;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.Surface;
import org.jspecify.annotations.Nullable;

/** What every resource holds. A surface takes room only once it is written. */
public final class Memory {
    public static final int UNDEFINED = -1;

    private final Map<Surface, Bytes> written = new HashMap<>();

    Memory() {}

    /** 0 to 255, or {@link #UNDEFINED}. */
    public int byteAt(Surface surface, long offset) {
        Bytes bytes = written.get(surface);
        return bytes != null ? bytes.at(offset) : surface.startsZeroed() ? 0 : UNDEFINED;
    }

    /** The first four bytes, lowest first; empty if any is undefined. */
    public OptionalInt word(Extent place) {
        int word = 0;
        for (int i = 0; i < Integer.BYTES; i++) {
            int next = byteAt(place.surface(), place.start() + i);
            if (next == UNDEFINED) {
                return OptionalInt.empty();
            }
            word |= next << (Byte.SIZE * i);
        }
        return OptionalInt.of(word);
    }

    /** The four registers that an element loads as. Those that depend on an undefined byte are empty. */
    public List<OptionalInt> texel(Extent place, TexelCodec codec) {
        byte[] low = new byte[codec.bytes()];
        byte[] high = new byte[codec.bytes()];
        for (int i = 0; i < low.length; i++) {
            int next = byteAt(place.surface(), place.start() + i);
            low[i] = (byte) Math.max(0, next);
            high[i] = (byte) next;
        }
        int[] least = codec.load(low);
        int[] most = Arrays.equals(low, high) ? least : codec.load(high);
        return IntStream.range(0, least.length)
                .mapToObj(i -> least[i] == most[i] ? OptionalInt.of(least[i]) : OptionalInt.empty())
                .toList();
    }

    /** Repeats the pattern over the place. With no pattern, the place becomes undefined. */
    void fill(Extent place, byte @Nullable [] pattern) {
        written.computeIfAbsent(place.surface(), surface -> new Bytes(surface.startsZeroed()))
                .fill(place.start(), place.end(), pattern);
    }
}
