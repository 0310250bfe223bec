package org.descry.model.tools.playground;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.struct.Literal;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.layout.Access;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Runs one valid call through a view, by the rules of Shader Model 5's instructions. */
final class Operation {
    private final Memory memory;
    private final ViewAddressing addressing;
    private final Call call;
    private final List<Extent> written = new ArrayList<>();
    private Result.Status status = Result.Status.DONE;
    private String remark = "";
    private String losses = "";
    private boolean counterWrapped;

    Operation(Memory memory, ViewAddressing addressing, Call call) {
        this.memory = memory;
        this.addressing = addressing;
        this.call = call;
    }

    Result run(Access access) {
        List<Long> at = call.get(Param.AT);
        return result(
                switch (access) {
                    case LOAD -> load(at);
                    case STORE -> store(at, operands());
                    case FILL -> write(addressing.whole(), operands());
                    case INCREMENT -> List.of(count(1));
                    case DECREMENT -> List.of(count(-1));
                    case APPEND -> append();
                    case CONSUME -> consume();
                    default -> List.of(atomic(access, at));
                });
    }

    Result clear() {
        int[] values = call.get(Param.valuesOf(call.type())).stream()
                .mapToInt(Long::intValue)
                .toArray();
        TexelCodec codec = addressing.codec();
        if (call.type() == Calls.CLEAR_UINT) {
            losses = codec == null ? "" : lossesIn(codec).ofUintClear(values);
            return result(write(addressing.whole(), codec == null ? bytesOf(values[0]) : codec.clearUint(values)));
        }
        if (codec != null && codec.sort() == TexelCodec.Sort.FLOAT) {
            losses = lossesIn(codec).ofFloatClear(values);
            return result(write(addressing.whole(), codec.clearFloat(values)));
        }
        remark = "A float clear of a view that holds no floats leaves it undefined.";
        return result(write(addressing.whole(), null));
    }

    private Result result(List<OptionalInt> values) {
        return new Result(
                status,
                values,
                call.get(Param.SIGNED) != 0 ? TexelCodec.Sort.SINT : addressing.sort(),
                List.copyOf(written),
                remark,
                counterWrapped ? "The counter wrapped around." : losses);
    }

    private List<OptionalInt> load(List<Long> at) {
        Extent element = addressing.element(at);
        TexelCodec codec = addressing.codec();
        if (codec != null) {
            if (element != null) {
                return addressing.swizzled(memory.texel(element, codec));
            }
            outside("Out of bounds: the format's components read 0.");
            return addressing.swizzled(IntStream.of(codec.load(new byte[codec.bytes()]))
                    .mapToObj(OptionalInt::of)
                    .toList());
        }
        long asked = call.get(Param.WORDS);
        int words = (int) (asked != 0 ? asked : Math.max(1, (addressing.elementBytes() - offset(at)) / Integer.BYTES));
        if (leavesStructure(at, words * Integer.BYTES)) {
            outside("The byte offset leads out of the structure.");
            return Collections.nCopies(words, OptionalInt.empty());
        }
        List<OptionalInt> values = new ArrayList<>();
        for (int i = 0; i < words; i++) {
            Extent word = word(at, i);
            if (word == null) {
                outside("Out of bounds: what lies outside the view reads 0.");
            }
            values.add(word == null ? OptionalInt.of(0) : memory.word(word));
        }
        return values;
    }

    private List<OptionalInt> store(List<Long> at, byte[] bytes) {
        if (leavesStructure(at, bytes.length)) {
            return spoil();
        }
        Extent element = addressing.element(at);
        if (element == null) {
            outside("Out of bounds: the write was discarded.");
            return List.of();
        }
        long room = addressing.kind() == BufferKind.RAW ? addressing.whole().end() - element.start() : bytes.length;
        if (room < bytes.length) {
            outside("Partly out of bounds: wrote " + Words.bytes(room) + " and discarded the rest.");
        }
        return write(element.part(offset(at), Math.min(room, bytes.length)), bytes);
    }

    private OptionalInt atomic(Access access, List<Long> at) {
        if (leavesStructure(at, Integer.BYTES)) {
            spoil();
            return OptionalInt.empty();
        }
        Extent place = word(at, 0);
        if (place == null) {
            outside("Out of bounds: the write was discarded.");
            return OptionalInt.empty();
        }
        OptionalInt old = memory.word(place);
        int value = register(call.get(Param.OPERAND));
        if (access == Access.EXCHANGE) {
            write(place, bytesOf(value));
            noteLosses(List.of(call.get(Param.OPERAND)));
        } else if (old.isEmpty()) {
            remark = "The word was undefined, and stays so.";
            write(place, null);
        } else if (access == Access.COMPARE_EXCHANGE && old.getAsInt() != register(call.get(Param.COMPARE))) {
            remark = "That differs from compare, so nothing was written.";
        } else {
            write(place, bytesOf(combine(access, old.getAsInt(), value)));
            if (access == Access.ADD) {
                noteOverflow(old.getAsInt());
            } else if (access == Access.MIN || access == Access.MAX || access == Access.COMPARE_EXCHANGE) {
                noteLosses(List.of(call.get(Param.OPERAND)));
            }
        }
        return old;
    }

    private void noteOverflow(int old) {
        boolean signed = addressing.sort() == TexelCodec.Sort.SINT;
        long literal = call.get(Param.OPERAND);
        long sum = (signed ? old : Integer.toUnsignedLong(old))
                + (Literal.isFloat(literal) ? Integer.toUnsignedLong(register(literal)) : literal);
        long kept = signed ? (int) sum : Integer.toUnsignedLong((int) sum);
        losses = kept == sum
                ? ""
                : "Wrapped the sum from %s to %s, to make %s.".formatted(sum, kept, signed ? "an int" : "a uint");
    }

    /** Raw and structured views keep every bit. */
    private void noteLosses(List<Long> literals) {
        TexelCodec codec = addressing.codec();
        losses = codec == null ? "" : lossesIn(codec).ofStore(literals);
    }

    private Losses lossesIn(TexelCodec codec) {
        return new Losses(codec, addressing.format());
    }

    private int combine(Access access, int old, int value) {
        boolean signed =
                addressing.codec() == null ? call.get(Param.SIGNED) != 0 : addressing.sort() == TexelCodec.Sort.SINT;
        boolean less = signed ? value < old : Integer.compareUnsigned(value, old) < 0;
        return switch (access) {
            case ADD -> old + value;
            case AND -> old & value;
            case OR -> old | value;
            case XOR -> old ^ value;
            case MIN -> less ? value : old;
            case MAX -> less ? old : value;
            default -> value;
        };
    }

    /** Moves the counter, which wraps, and gives the index that it hands out: the value before a step up or after a step down. */
    private OptionalInt count(int step) {
        Extent counter = requireNonNull(addressing.counter());
        OptionalInt old = memory.word(counter);
        if (old.isEmpty()) {
            remark = "The counter is undefined.";
            return old;
        }
        int now = old.getAsInt() + step;
        write(counter, bytesOf(now));
        remark = "The counter is now " + Integer.toUnsignedString(now) + ".";
        counterWrapped = now == (step > 0 ? 0 : -1);
        return step > 0 ? old : OptionalInt.of(now);
    }

    private List<OptionalInt> append() {
        OptionalInt index = count(1);
        if (index.isEmpty()) {
            remark = "The counter is undefined, so any element may have been written.";
            return write(addressing.whole(), null);
        }
        byte[] given = operands();
        int spare = addressing.elementBytes() - given.length;
        if (spare != 0) {
            losses = spare > 0
                    ? "Stored 0 in the last " + Words.bytes(spare) + " of the structure, for which no value was given."
                    : "Dropped the last " + Words.bytes(-spare) + ", which the structure has no room for.";
        }
        return store(
                List.of(Integer.toUnsignedLong(index.getAsInt())), Arrays.copyOf(given, addressing.elementBytes()));
    }

    private List<OptionalInt> consume() {
        OptionalInt index = count(-1);
        return index.isEmpty()
                ? Collections.nCopies(Math.max(1, addressing.elementBytes() / Integer.BYTES), index)
                : load(List.of(Integer.toUnsignedLong(index.getAsInt())));
    }

    /** One of the consecutive words at an address; null if it is outside the view. */
    private @Nullable Extent word(List<Long> at, int index) {
        Extent element = addressing.element(at);
        Extent word = element == null ? null : element.part(offset(at) + (long) index * Integer.BYTES, Integer.BYTES);
        return word == null || word.end() > addressing.whole().end() ? null : word;
    }

    private long offset(List<Long> at) {
        return addressing.along("byte offset", at);
    }

    private boolean leavesStructure(List<Long> at, int bytes) {
        return addressing.kind() == BufferKind.STRUCTURED && offset(at) + bytes > addressing.elementBytes();
    }

    private List<OptionalInt> spoil() {
        outside("The write leads out of the structure, which makes the whole view undefined.");
        return write(addressing.whole(), null);
    }

    private void outside(String why) {
        status = Result.Status.OUT_OF_BOUNDS;
        remark = why;
        losses = "";
    }

    /** Gives what a write returns to the shader, which is nothing. */
    private List<OptionalInt> write(Extent place, byte @Nullable [] pattern) {
        memory.fill(place, pattern);
        written.add(place);
        return List.of();
    }

    private byte[] operands() {
        noteLosses(call.get(Param.OPERANDS));
        int[] registers =
                call.get(Param.OPERANDS).stream().mapToInt(this::register).toArray();
        TexelCodec codec = addressing.codec();
        return codec == null ? bytesOf(registers) : codec.store(Arrays.copyOf(registers, 4));
    }

    private int register(long literal) {
        return Literal.register(literal, addressing.sort() == TexelCodec.Sort.FLOAT);
    }

    private static byte[] bytesOf(int... words) {
        ByteBuffer bytes = ByteBuffer.allocate(words.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words);
        return bytes.array();
    }
}
