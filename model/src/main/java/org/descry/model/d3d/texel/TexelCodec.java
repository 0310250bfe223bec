package org.descry.model.d3d.texel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a texel's bytes and a shader's four 32-bit registers: red, green, blue, alpha. The rules are those
 * of section 3.2 of the Direct3D 11.3 Functional Specification.
 */
public final class TexelCodec {
    /** What the registers hold; for FLOAT, the bits of a float. */
    public enum Sort {
        FLOAT,
        UINT,
        SINT
    }

    private static final String REGISTERS = "RGBA";
    private static final int ALPHA = 3;
    private static final Map<Format, TexelCodec> CODECS = Formats.all().stream()
            .filter(TexelCodec::isConvertible)
            .collect(Collectors.toUnmodifiableMap(format -> format, TexelCodec::new));

    private final Format format;
    private final boolean sharedExponent;
    private final List<Channel> channels;

    private TexelCodec(Format format) {
        this.format = format;
        sharedExponent = hasSharedExponent(format);
        List<Channel> found = new ArrayList<>();
        int offset = 0;
        for (String name : format.channels()) {
            int register = REGISTERS.indexOf(name.charAt(0));
            int width = sharedExponent ? SharedExponent.FRACTION_BITS : Integer.parseInt(name.substring(1));
            boolean linearAlpha = format.isSrgb() && register == ALPHA;
            if (register >= 0) {
                found.add(new Channel(
                        register,
                        offset,
                        width,
                        linearAlpha ? Channel.Encoding.UNORM : Channel.Encoding.valueOf(format.numberType())));
            }
            offset += width;
        }
        channels = List.copyOf(found);
    }

    /** The format's codec, or null if it is typeless, compressed, subsampled, or for depth or video. */
    public static @Nullable TexelCodec of(Format format) {
        return CODECS.get(format);
    }

    private static boolean isConvertible(Format format) {
        boolean plain = !format.channels().isEmpty()
                && format.channels().stream().allMatch(name -> name.matches("[RGBAX]\\d+"));
        return hasSharedExponent(format) || (plain && !format.isTypeless() && format.isPossible(FormatUse.SHADER_LOAD));
    }

    private static boolean hasSharedExponent(Format format) {
        return format.name().endsWith("_SHAREDEXP");
    }

    public int bytes() {
        return format.bits() / Byte.SIZE;
    }

    /** How many registers count, from the first. A8_UNORM has four, because its one channel is the fourth. */
    public int components() {
        return channels.stream().mapToInt(Channel::register).max().orElseThrow() + 1;
    }

    /** The channels that hold a component, lowest bits first. */
    public List<Channel> channels() {
        return channels;
    }

    public Sort sort() {
        return switch (channels.get(0).encoding()) {
            case UINT -> Sort.UINT;
            case SINT -> Sort.SINT;
            case FLOAT, UNORM, UNORM_SRGB, SNORM -> Sort.FLOAT;
        };
    }

    /** The texel that a typed store of four registers leaves. */
    public byte[] store(int[] registers) {
        requireFour(registers);
        if (sharedExponent) {
            return ByteBuffer.allocate(bytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(SharedExponent.pack(registers))
                    .array();
        }
        byte[] texel = new byte[bytes()];
        channels.forEach(channel -> channel.write(texel, channel.encode(registers[channel.register()])));
        return texel;
    }

    /** The four registers that a typed load fills. Components that the format lacks are 0, 0, 0 and 1. */
    public int[] load(byte[] texel) {
        if (texel.length != bytes()) {
            throw new IllegalArgumentException("A texel of " + format + " has " + bytes() * Byte.SIZE + " bits, not "
                    + texel.length * Byte.SIZE + ".");
        }
        int[] registers = {0, 0, 0, sort() == Sort.FLOAT ? Float.floatToRawIntBits(1) : 1};
        for (Channel channel : channels) {
            registers[channel.register()] = sharedExponent
                    ? SharedExponent.unpack(
                            ByteBuffer.wrap(texel)
                                    .order(ByteOrder.LITTLE_ENDIAN)
                                    .getInt(),
                            channel.register())
                    : channel.decode(channel.read(texel));
        }
        return registers;
    }

    /** What ClearUnorderedAccessViewUint leaves: each value's low bits in its channel, with no conversion. */
    public byte[] clearUint(int[] values) {
        requireFour(values);
        byte[] texel = new byte[bytes()];
        channels.forEach(channel -> channel.write(texel, values[channel.register()]));
        if (sharedExponent) {
            // The exponent is the format's fourth channel.
            texel[ALPHA] |=
                    (byte) (values[ALPHA] << (SharedExponent.COMPONENTS * SharedExponent.FRACTION_BITS % Byte.SIZE));
        }
        return texel;
    }

    /**
     * What ClearUnorderedAccessViewFloat leaves, given the bits of four floats.
     *
     * @throws IllegalArgumentException unless the sort is FLOAT, because the call is invalid on an integer format
     */
    public byte[] clearFloat(int[] floatBits) {
        if (sort() != Sort.FLOAT) {
            throw new IllegalArgumentException(
                    "ClearUnorderedAccessViewFloat needs a FLOAT, UNORM or SNORM format, not " + format + ".");
        }
        return store(floatBits);
    }

    private static void requireFour(int[] registers) {
        if (registers.length != REGISTERS.length()) {
            throw new IllegalArgumentException("A texel takes four values, not " + registers.length + ".");
        }
    }
}
