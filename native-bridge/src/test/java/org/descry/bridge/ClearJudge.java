package org.descry.bridge;

import java.util.Arrays;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.texel.Channel;
import org.descry.model.d3d.texel.TexelCodec;

/** Holds what a driver's clear left against the codec. docs/conversions.md explains the known departures. */
record ClearJudge(String driver, Format format, TexelCodec codec, boolean asFloat) {
    enum Result {
        EXACT,
        WITHIN_TOLERANCE,
        UINT_CLAMPED,
        NAN_AS_ONE,
        RED_AS_ALPHA,
        IGNORED,
        UNEXPLAINED
    }

    private static final double TOLERANCE = 0.6;

    Result judge(int[] values, byte[] texel) {
        // This comes first, so that an ignored clear to 0 does not count as exact.
        if (driver.startsWith("vkd3d") && isAlphaOnly() && !asFloat && texel[0] == 0) {
            return Result.IGNORED;
        }
        if (Arrays.equals(expected(values), texel)) {
            return Result.EXACT;
        }
        if (agrees(values, texel)) {
            return Result.WITHIN_TOLERANCE;
        }
        if (!driver.startsWith("vkd3d") || !agrees(asVkd3dReads(values), texel)) {
            return Result.UNEXPLAINED;
        }
        if (asFloat && isAlphaOnly()) {
            return Result.RED_AS_ALPHA;
        }
        return asFloat ? Result.NAN_AS_ONE : Result.UINT_CLAMPED;
    }

    byte[] expected(int[] values) {
        return asFloat ? codec.clearFloat(values) : codec.clearUint(values);
    }

    /** The values that would make a conforming driver write what vkd3d writes. */
    private int[] asVkd3dReads(int[] values) {
        int[] read = values.clone();
        if (asFloat && isAlphaOnly()) {
            read[3] = values[0];
        }
        for (Channel channel : codec.channels()) {
            int value = read[channel.register()];
            if (!asFloat && !format.name().equals("R11G11B10_FLOAT")) {
                read[channel.register()] = (int) Math.min(Integer.toUnsignedLong(value), (1L << channel.width()) - 1);
            } else if (asFloat && isNormalized(channel) && isNan(value) && driver.contains("llvmpipe")) {
                read[channel.register()] = Float.floatToRawIntBits(1);
            }
        }
        return read;
    }

    private boolean agrees(int[] values, byte[] texel) {
        byte[] expected = expected(values);
        return Arrays.equals(expected, texel)
                || (asFloat
                        && codec.channels().stream()
                                .allMatch(channel -> channel.read(expected) == channel.read(texel)
                                        || isTolerated(channel, values[channel.register()], texel)));
    }

    /** Any NaN may stand for a NaN, and a normalized channel may be 0.6 of a step from the scaled value. */
    private boolean isTolerated(Channel channel, int value, byte[] texel) {
        if (!isNormalized(channel)) {
            return isNan(value) && isNan(codec.load(texel)[channel.register()]);
        }
        boolean signed = channel.encoding() == Channel.Encoding.SNORM;
        int unused = Integer.SIZE - channel.width();
        int code = signed ? (channel.read(texel) << unused) >> unused : channel.read(texel);
        double scale = (1 << (channel.width() - (signed ? 1 : 0))) - 1;
        double clamped = Math.max(signed ? -1 : 0, Math.min(Float.intBitsToFloat(value), 1));
        return Math.abs(clamped * scale - code) <= TOLERANCE;
    }

    private boolean isAlphaOnly() {
        return format.name().equals("A8_UNORM");
    }

    private static boolean isNormalized(Channel channel) {
        return channel.encoding() != Channel.Encoding.FLOAT;
    }

    private static boolean isNan(int bits) {
        return Float.isNaN(Float.intBitsToFloat(bits));
    }
}
