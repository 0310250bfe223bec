package org.descry.model.d3d.texel;

/**
 * One component of a texel: where its bits lie, and how they convert to and from a shader's register.
 *
 * @param register 0 to 3 for red, green, blue and alpha
 * @param offset in bits, from the lowest bit of the texel's first byte
 */
public record Channel(int register, int offset, int width, Encoding encoding) {
    /** What a channel's bits mean. The names are those that end the names of formats. */
    public enum Encoding {
        FLOAT,
        UNORM,
        UNORM_SRGB,
        SNORM,
        UINT,
        SINT
    }

    /** The channel's bits in a texel. */
    public int read(byte[] texel) {
        int code = 0;
        for (int bit = 0; bit < width; bit++) {
            int at = offset + bit;
            code |= ((texel[at / Byte.SIZE] >> (at % Byte.SIZE)) & 1) << bit;
        }
        return code;
    }

    /** Puts the low bits of the code into a texel whose channel is still zero. */
    void write(byte[] texel, int code) {
        for (int bit = 0; bit < width; bit++) {
            int at = offset + bit;
            texel[at / Byte.SIZE] |= (byte) (((code >> bit) & 1) << (at % Byte.SIZE));
        }
    }

    int encode(int value) {
        return switch (encoding) {
            case FLOAT -> width == Integer.SIZE ? value : SmallFloat.narrow(value, width);
            case UNORM -> nearest(clamped(value, 0), unsignedMax());
            case UNORM_SRGB -> nearest(toSrgb(clamped(value, 0)), unsignedMax());
            case SNORM -> nearest(clamped(value, -1), signedMax());
            case UINT -> (int) Math.min(Integer.toUnsignedLong(value), unsignedMax());
            case SINT -> (int) Math.max(-signedMax() - 1, Math.min(value, signedMax()));
        };
    }

    int decode(int code) {
        return switch (encoding) {
            case FLOAT -> width == Integer.SIZE ? code : SmallFloat.widen(code, width);
            case UNORM -> bitsOf(code / (double) unsignedMax());
            case UNORM_SRGB -> bitsOf(fromSrgb(code / (double) unsignedMax()));
            case SNORM -> bitsOf(Math.max(signExtended(code) / (double) signedMax(), -1));
            case UINT -> code;
            case SINT -> signExtended(code);
        };
    }

    private long unsignedMax() {
        return (1L << width) - 1;
    }

    private long signedMax() {
        return unsignedMax() >> 1;
    }

    private int signExtended(int code) {
        return (code << (Integer.SIZE - width)) >> (Integer.SIZE - width);
    }

    private static double clamped(int floatBits, double least) {
        float value = Float.intBitsToFloat(floatBits);
        return Float.isNaN(value) ? 0 : Math.max(least, Math.min(value, 1));
    }

    /** Ties go away from zero. A double holds the product of a float and 16 bits exactly. */
    private static int nearest(double value, long scale) {
        return (int) (value * (double) scale + Math.copySign(0.5, value));
    }

    private static double toSrgb(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
    }

    private static double fromSrgb(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4);
    }

    private static int bitsOf(double value) {
        return Float.floatToRawIntBits((float) value);
    }
}
