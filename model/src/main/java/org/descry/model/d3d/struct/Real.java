package org.descry.model.d3d.struct;

import static org.descry.model.text.Words.quoted;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.descry.model.text.Arithmetic;
import org.descry.model.text.BadValueException;

/** C's {@code float}, held as its bits. */
public enum Real implements Scalar {
    FLOAT;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(E[-+]?\\d+)?F?");
    private static final Map<String, Float> NAMED = Map.of(
            "NAN",
            Float.NaN,
            "INFINITY",
            Float.POSITIVE_INFINITY,
            "-INFINITY",
            Float.NEGATIVE_INFINITY,
            "FLT_MAX",
            Float.MAX_VALUE,
            "-FLT_MAX",
            -Float.MAX_VALUE,
            "D3D12_FLOAT32_MAX",
            Float.MAX_VALUE);

    public static long bits(float value) {
        return Integer.toUnsignedLong(Float.floatToIntBits(value));
    }

    public static float value(long bits) {
        return Float.intBitsToFloat((int) bits);
    }

    @Override
    public int bytes() {
        return 4;
    }

    @Override
    public long parse(String text) throws BadValueException {
        String word = text.strip().toUpperCase(Locale.ROOT);
        Float named = NAMED.get(word);
        if (named != null) {
            return bits(named);
        }
        if (word.matches("-?0X\\p{XDigit}{1,16}")) {
            // As in C, this is the number and not the float's bits.
            return bits(Arithmetic.evaluate(word).floatValue());
        }
        if (!DECIMAL.matcher(word).matches()) {
            throw new BadValueException(quoted(text) + " is not a number. Write it like 0.5, -1e3 or FLT_MAX.");
        }
        float value = Float.parseFloat(word);
        if (Float.isInfinite(value)) {
            throw new BadValueException(quoted(text) + " does not fit a float, whose largest value is 3.4028235e38.");
        }
        return bits(value);
    }

    @Override
    public long fromInteger(long number) {
        return bits((float) number);
    }

    @Override
    public String show(long bits) {
        return value(bits) == Float.MAX_VALUE
                ? "FLT_MAX"
                : Float.toString(value(bits)).replaceFirst("\\.0$", "");
    }

    /** JSON has no number for NaN and the infinities. */
    @Override
    public Object toJson(long bits) {
        return Float.isFinite(value(bits)) ? Float.valueOf(value(bits)) : Float.toString(value(bits));
    }
}
