package org.descry.model.tools.lab;

import static org.descry.model.text.Words.grouped;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Resource;
import org.descry.model.tools.playground.Playground;
import org.jspecify.annotations.Nullable;

/** 32 bits of a buffer, as the playground's steps leave them. */
record Word(Playground playground, String buffer, long offset) {
    private static final long BYTES_SEEN = 1 << 16;
    static final List<Fact<Word>> FACTS = List.of(
            new Fact<>("resource", null, Word::buffer),
            new Fact<>("offset", Unsigned.UINT64, Word::offset),
            new Fact<>(
                    "value",
                    Unsigned.UINT32,
                    word -> word.bits().isPresent()
                            ? Integer.toUnsignedLong(word.bits().getAsInt())
                            : null));

    static Stream<Word> all(Replay replay) {
        Playground playground = Playground.of(replay);
        return replay.scope().alive(Resource.class).stream()
                .filter(Resource::isBuffer)
                .flatMap(buffer -> LongStream.range(0, Math.min(buffer.width(), BYTES_SEEN) / Integer.BYTES)
                        .mapToObj(index -> new Word(playground, buffer.name(), index * Integer.BYTES)));
    }

    String title() {
        return "The word at byte " + grouped(offset) + " of " + buffer;
    }

    @Nullable
    String flaw() {
        return bits().isPresent() ? null : "is undefined.";
    }

    private OptionalInt bits() {
        return playground.word(buffer, offset);
    }
}
