package org.descry.model.d3d.texel;

/** The 16-, 11- and 10-bit floats. All have five bits of exponent, and only the first has a sign. */
final class SmallFloat {
    private static final int HALF = 16;
    private static final int EXPONENT_BITS = 5;
    private static final int SPECIAL = 31;
    private static final int BIAS = 15;
    private static final int WIDE_FRACTION = 23;
    private static final int WIDE_INFINITY = 0x7f800000;

    private SmallFloat() {}

    /** Rounds toward zero, so a finite value never becomes infinite. */
    static int narrow(int floatBits, int width) {
        int fractionBits = fractionBits(width);
        int sign = floatBits < 0 && width == HALF ? 1 << (HALF - 1) : 0;
        int infinity = SPECIAL << fractionBits;
        int magnitude = floatBits & Integer.MAX_VALUE;
        if (magnitude > WIDE_INFINITY) {
            int payload = (magnitude - WIDE_INFINITY) >> (WIDE_FRACTION - fractionBits);
            return sign | infinity | (payload == 0 ? 1 << (fractionBits - 1) : payload);
        }
        if (floatBits < 0 && width != HALF) {
            return 0;
        }
        if (magnitude == WIDE_INFINITY) {
            return sign | infinity;
        }
        float value = Float.intBitsToFloat(magnitude);
        int exponent = Math.max(Math.getExponent(value), 1 - BIAS);
        // A normal number's leading one carries into the exponent, and a denormal has none.
        int significand = (int) Math.scalb(value, fractionBits - exponent);
        return sign | Math.min(((exponent + BIAS - 1) << fractionBits) + significand, infinity - 1);
    }

    static int widen(int code, int width) {
        int fractionBits = fractionBits(width);
        int sign = width == HALF && code >> (HALF - 1) != 0 ? Integer.MIN_VALUE : 0;
        int exponent = (code >> fractionBits) & SPECIAL;
        int fraction = code & ((1 << fractionBits) - 1);
        if (exponent == SPECIAL) {
            return sign | WIDE_INFINITY | (fraction << (WIDE_FRACTION - fractionBits));
        }
        float significand = (float) (exponent == 0 ? fraction : fraction | (1 << fractionBits));
        return sign | Float.floatToRawIntBits(Math.scalb(significand, Math.max(exponent, 1) - BIAS - fractionBits));
    }

    private static int fractionBits(int width) {
        return width - EXPONENT_BITS - (width == HALF ? 1 : 0);
    }
}
