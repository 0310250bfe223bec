package org.descry.app.playground;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.tools.playground.Memory;
import org.descry.model.tools.playground.Result;

/**
 * One view's memory, as the pictures draw it.
 *
 * @param sort how to read its registers
 * @param lit the bytes that the step on show wrote
 */
record Shown(ViewAddressing addressing, Memory memory, TexelCodec.Sort sort, List<Extent> lit) {
    boolean isLit(Extent place) {
        return lit.stream().anyMatch(place::overlaps);
    }

    /** The components of a typed element, or else the one word at the place. */
    List<OptionalInt> values(Extent place) {
        TexelCodec codec = addressing.codec();
        return codec == null
                ? List.of(memory.word(place))
                : memory.texel(place, codec).subList(0, codec.components());
    }

    String hex(Extent place, long offset) {
        int value = memory.byteAt(place.surface(), place.start() + offset);
        return value == Memory.UNDEFINED ? "??" : "%02X".formatted(value);
    }

    String hex(Extent place) {
        return LongStream.range(0, place.length()).mapToObj(i -> hex(place, i)).collect(Collectors.joining(" "));
    }

    String text(Extent place) {
        return values(place).stream().map(value -> Result.show(value, sort)).collect(Collectors.joining(", "));
    }
}
