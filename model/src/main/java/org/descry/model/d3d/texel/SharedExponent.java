package org.descry.model.d3d.texel;

/** R9G9B9E5_SHAREDEXP: three 9-bit fractions with no leading one, scaled by one 5-bit exponent. */
final class SharedExponent {
    static final int FRACTION_BITS = 9;
    static final int COMPONENTS = 3;
    private static final int BIAS = 15;
    private static final int FRACTION_MASK = (1 << FRACTION_BITS) - 1;
    private static final float LARGEST = 65_408;

    private SharedExponent() {}

    /** Rounds to nearest even. NaN and negative values become 0, and large ones the largest that fits. */
    static int pack(int[] registers) {
        double[] values = new double[COMPONENTS];
        double greatest = 0;
        for (int i = 0; i < COMPONENTS; i++) {
            float value = Float.intBitsToFloat(registers[i]);
            values[i] = value > 0 ? Math.min(value, LARGEST) : 0;
            greatest = Math.max(greatest, values[i]);
        }
        int exponent = Math.max(Math.getExponent(greatest) + 1 + BIAS, 0);
        if (fraction(greatest, exponent) > FRACTION_MASK) {
            exponent++;
        }
        int packed = exponent << (COMPONENTS * FRACTION_BITS);
        for (int i = 0; i < COMPONENTS; i++) {
            packed |= fraction(values[i], exponent) << (i * FRACTION_BITS);
        }
        return packed;
    }

    static int unpack(int packed, int component) {
        float fraction = (float) ((packed >>> (component * FRACTION_BITS)) & FRACTION_MASK);
        int exponent = packed >>> (COMPONENTS * FRACTION_BITS);
        return Float.floatToRawIntBits(Math.scalb(fraction, exponent - BIAS - FRACTION_BITS));
    }

    private static int fraction(double value, int exponent) {
        return (int) Math.rint(Math.scalb(value, BIAS + FRACTION_BITS - exponent));
    }
}
