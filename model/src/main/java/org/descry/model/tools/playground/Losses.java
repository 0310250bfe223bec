package org.descry.model.tools.playground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.struct.Literal;
import org.descry.model.d3d.texel.Channel;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.text.Words;

/** Says how the values that a typed element ends up with differ from those that were given. */
final class Losses {
    private static final List<String> COMPONENTS = List.of("red", "green", "blue", "alpha");

    private final TexelCodec codec;
    private final Format format;
    private final boolean floats;
    private final List<String> wrapped = new ArrayList<>();
    private final List<String> clamped = new ArrayList<>();
    private final Set<String> ranges = new HashSet<>();
    private final List<String> rounded = new ArrayList<>();

    Losses(TexelCodec codec, Format format) {
        this.codec = codec;
        this.format = format;
        floats = codec.sort() == TexelCodec.Sort.FLOAT;
    }

    /** Of storing one to four {@link Literal}s. Empty if a load gives them all back. */
    String ofStore(List<Long> literals) {
        int[] registers = Arrays.copyOf(
                literals.stream()
                        .mapToInt(literal -> Literal.register(literal, floats))
                        .toArray(),
                COMPONENTS.size());
        int[] stored = codec.load(codec.store(registers));
        List<String> dropped = new ArrayList<>();
        List<String> zeroed = new ArrayList<>();
        for (int i = 0; i < COMPONENTS.size(); i++) {
            if (i < literals.size() && has(i)) {
                compare(i, literals.get(i), stored[i]);
            } else if (i < literals.size() || has(i)) {
                (has(i) ? zeroed : dropped).add(COMPONENTS.get(i));
            }
        }
        return (changes()
                        + sentence("Dropped ", dropped, ", which " + format + " does not have.")
                        + sentence("Stored 0 in ", zeroed, ", for which no value was given."))
                .strip();
    }

    /** Of a float clear, which always takes four values, whatever the format has. */
    String ofFloatClear(int[] floatBits) {
        int[] stored = codec.load(codec.clearFloat(floatBits));
        IntStream.range(0, COMPONENTS.size())
                .filter(this::has)
                .forEach(i -> compare(i, show(floatBits[i]), valueOf(floatBits[i]), stored[i]));
        return changes().strip();
    }

    String ofUintClear(int[] values) {
        byte[] texel = codec.clearUint(values);
        List<String> cut = codec.channels().stream()
                .filter(channel -> channel.read(texel) != values[channel.register()])
                .sorted(Comparator.comparingInt(Channel::register))
                .map(channel -> change(
                        channel.register(),
                        Integer.toUnsignedString(values[channel.register()]),
                        Integer.toString(channel.read(texel))))
                .toList();
        return sentence("Wrapped ", cut, ", since this clear keeps only the low bits.")
                .strip();
    }

    private void compare(int component, long literal, int stored) {
        int register = Literal.register(literal, floats);
        if (floats) {
            boolean isFloat = Literal.isFloat(literal);
            compare(
                    component,
                    isFloat ? show(register) : Long.toString(literal),
                    isFloat ? valueOf(register) : (double) literal,
                    stored);
            return;
        }
        if (valueOf(register) != (double) literal) {
            wrapped.add(change(component, Long.toString(literal), show(register)));
        }
        compare(component, show(register), valueOf(register), stored);
    }

    private void compare(int component, String shown, double given, int stored) {
        double kept = valueOf(stored);
        if (kept == given || (Double.isNaN(kept) && Double.isNaN(given))) {
            return;
        }
        int least = extreme(component, -1);
        int most = extreme(component, 1);
        if (given >= valueOf(least) && given <= valueOf(most)) {
            rounded.add(change(component, shown, show(stored)));
        } else {
            clamped.add(change(component, shown, show(stored)));
            ranges.add(show(least) + " to " + show(most));
        }
    }

    /** The least finite value that a component holds, for a sign of -1, or the greatest. */
    private int extreme(int component, int sign) {
        int[] registers = new int[COMPONENTS.size()];
        registers[component] = switch (codec.sort()) {
            case FLOAT -> Float.floatToIntBits(sign * Float.MAX_VALUE);
            case SINT -> sign < 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
            case UINT -> sign < 0 ? 0 : -1;
        };
        return codec.load(codec.store(registers))[component];
    }

    private String changes() {
        String range = ranges.size() == 1 ? ", since " + format + " holds " + String.join("", ranges) + "." : ".";
        String type = codec.sort() == TexelCodec.Sort.SINT ? "an int" : "a uint";
        return sentence("Wrapped ", wrapped, ", to make " + type + ".")
                + sentence("Clamped ", clamped, range)
                + sentence("Rounded ", rounded, ".");
    }

    private String change(int component, String from, String to) {
        return (codec.components() == 1 ? "" : COMPONENTS.get(component) + " from ") + from + " to " + to;
    }

    private boolean has(int component) {
        return codec.channels().stream().anyMatch(channel -> channel.register() == component);
    }

    private double valueOf(int register) {
        return switch (codec.sort()) {
            case FLOAT -> Float.intBitsToFloat(register);
            case SINT -> register;
            case UINT -> (double) Integer.toUnsignedLong(register);
        };
    }

    private String show(int register) {
        return Result.show(OptionalInt.of(register), codec.sort());
    }

    private static String sentence(String start, List<String> items, String end) {
        return items.isEmpty() ? "" : start + Words.list(items, "and") + end + " ";
    }
}
