package org.descry.model.d3d.texel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TexelCodecTest {
    private static TexelCodec codec(String format) {
        return Objects.requireNonNull(TexelCodec.of(Formats.named(format)), format);
    }

    private static int[] registers(TexelCodec codec, String values) {
        return Arrays.copyOf(
                Arrays.stream(values.split(" "))
                        .mapToInt(value -> codec.sort() == TexelCodec.Sort.FLOAT
                                ? Float.floatToRawIntBits(Float.parseFloat(value))
                                : Long.decode(value).intValue())
                        .toArray(),
                4);
    }

    /** The texel as one little-endian number. */
    private static String hex(byte[] texel) {
        StringBuilder text = new StringBuilder();
        for (byte each : texel) {
            text.insert(0, HexFormat.of().toHexDigits(each));
        }
        return text.toString();
    }

    private static byte[] texel(String hex) {
        return HexFormat.of().parseHex(hex(HexFormat.of().parseHex(hex)));
    }

    @Test
    void coversEveryFormatOfATypedViewAndNoOther() {
        assertThat(Formats.all().stream().filter(format -> format.isPossible(FormatUse.TYPED_UAV) && !format.isVideo()))
                .hasSizeGreaterThan(40)
                .allSatisfy(format ->
                        assertThat(TexelCodec.of(format)).as(format.name()).isNotNull());
        for (String name : List.of(
                "UNKNOWN",
                "R32_TYPELESS",
                "BC1_UNORM_SRGB",
                "NV12",
                "D32_FLOAT",
                "R1_UNORM",
                "R8G8_B8G8_UNORM",
                "R10G10B10_XR_BIAS_A2_UNORM")) {
            assertThat(TexelCodec.of(Formats.named(name))).as(name).isNull();
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            R8G8B8A8_UNORM, 0 0.5 1 0.25, 40ff8000
            R8G8B8A8_UNORM, NaN -1 2 Infinity, ffff0000
            B8G8R8A8_UNORM, 1 0.5 0 0.25, 40ff8000
            R8G8B8A8_UNORM_SRGB, 0.5 0.001 1 0.5, 80ff03bc
            R8G8B8A8_SNORM, -1 -0.5 0.5 1, 7f40c081
            R8G8B8A8_SNORM, NaN -Infinity 2 -0, 007f8100
            R16G16_UNORM, 0.5 1, ffff8000
            R16G16_SNORM, -2 0.5, 40008001
            R8G8B8A8_UINT, 255 256 0xffffffff 7, 07ffffff
            R8G8B8A8_SINT, -129 128 -1 5, 05ff7f80
            R32G32_UINT, 0xffffffff 1, 00000001ffffffff
            R32G32_SINT, -2147483648 2147483647, 7fffffff80000000
            R32G32_FLOAT, 1e-45 -0, 8000000000000001
            R16G16_FLOAT, 1 -2, c0003c00
            R16G16_FLOAT, 1.0009 -1.0009, bc003c00
            R16G16_FLOAT, 65520 -1e30, fbff7bff
            R16G16_FLOAT, -Infinity NaN, 7e00fc00
            R16G16_FLOAT, 0x1p-24 -0x1.fp-25, 80000001
            R16G16_FLOAT, 0x1p-14 0x1.fffp-15, 03ff0400
            R11G11B10_FLOAT, 1 1 1, 781e03c0
            R11G11B10_FLOAT, 1e9 1e9 1e9, f7fdffbf
            R11G11B10_FLOAT, Infinity -Infinity -1, 000007c0
            R11G11B10_FLOAT, NaN 0x1p-20 0x1p-19, 00400fe0
            R10G10B10A2_UNORM, 1 0 0.5 0.34, 600003ff
            R10G10B10A2_UINT, 1024 0 1 4, c01003ff
            B5G6R5_UNORM, 1 0.5 0, fc00
            B5G5R5A1_UNORM, 0 0 1 0.5, 801f
            B4G4R4A4_UNORM, 1 0 0.2 0.4, 6f03
            A4B4G4R4_UNORM, 1 0 0.2 0.4, f036
            A8_UNORM, 1 1 1 0.5, 80
            R9G9B9E5_SHAREDEXP, 1 0.5 0, 80010100
            R9G9B9E5_SHAREDEXP, Infinity NaN -1, f80001ff
            R9G9B9E5_SHAREDEXP, 511.5 1 3, c8080100
            """)
    void stores(String format, String values, String expected) {
        assertThat(hex(codec(format).store(registers(codec(format), values)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            R8G8_SNORM, 8180, -1 -1 0 1
            R8G8_UNORM, 33ff, 1 0.2 0 1
            R8_SINT, 80, -128 0 0 1
            R16_UINT, ffff, 65535 0 0 1
            A8_UNORM, 33, 0 0 0 0.2
            B5G6R5_UNORM, f800, 1 0 0 1
            B8G8R8X8_UNORM_SRGB, 00ff0000, 1 0 0 1
            R8G8B8A8_UNORM_SRGB, 3300ff80, 0.2158605 1 0 0.2
            R16G16_FLOAT, 80017bff, 65504 -0x1p-24 0 1
            R11G11B10_FLOAT, f7fe07bf, 65024 Infinity 64512 1
            R9G9B9E5_SHAREDEXP, 80010100, 1 0.5 0 1
            """)
    void loads(String format, String bits, String expected) {
        assertThat(codec(format).load(texel(bits))).isEqualTo(registers(codec(format), expected));
    }

    @ParameterizedTest
    @CsvSource({
        "R8G8B8A8_UINT, 07ff0201",
        "B8G8R8A8_UNORM, 070102ff",
        "R16_FLOAT, 0101",
        "R10G10B10A2_UNORM, fff00901",
        "R11G11B10_FLOAT, ffc01101",
        "A8_UNORM, 07",
        "R9G9B9E5_SHAREDEXP, 3ffc0501"
    })
    void aUintClearKeepsTheLowBits(String format, String expected) {
        assertThat(hex(codec(format).clearUint(new int[] {0x101, 2, -1, 7}))).isEqualTo(expected);
    }

    @Test
    void refusesWhatDoesNotFitTheFormat() {
        assertThatThrownBy(() -> codec("R8_UINT").clearFloat(new int[4])).hasMessageContaining("not R8_UINT");
        assertThatThrownBy(() -> codec("R8_UINT").store(new int[1])).hasMessageContaining("four values, not 1");
        assertThatThrownBy(() -> codec("R16_UINT").load(new byte[1])).hasMessageContaining("16 bits, not 8");
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 11, 16})
    void everySmallFloatRoundTrips(int width) {
        assertThat(IntStream.range(0, 1 << width)
                        .filter(code -> SmallFloat.narrow(SmallFloat.widen(code, width), width) != code))
                .isEmpty();
    }

    @Test
    void aNanWhosePayloadIsCutOffStaysANan() {
        assertThat(SmallFloat.narrow(0x7f800001, 16)).isEqualTo(0x7e00);
        assertThat(SmallFloat.narrow(0xff800001, 11)).isEqualTo(0x7e0);
    }

    @Property(seed = "8", tries = 300)
    void aHalfIsTheNearestTowardZero(@ForAll long seed) {
        Random random = new Random(seed);
        float value = Math.scalb(random.nextFloat(), random.nextInt(-26, 18));
        int code = SmallFloat.narrow(Float.floatToRawIntBits(value), 16);
        assertThat(Float.intBitsToFloat(SmallFloat.widen(code, 16))).isLessThanOrEqualTo(value);
        assertThat(Float.intBitsToFloat(SmallFloat.widen(code + 1, 16))).isGreaterThan(value);
    }

    @Property(seed = "8", tries = 200)
    void whatWasStoredLoadsAndStoresUnchanged(@ForAll long seed) {
        Random random = new Random(seed);
        int[] registers = IntStream.range(0, 4)
                .map(i -> random.nextBoolean()
                        ? random.nextInt() >> random.nextInt(32)
                        : Float.floatToRawIntBits(random.nextFloat(-1, 1)))
                .toArray();
        for (Format format : Formats.all()) {
            TexelCodec codec = TexelCodec.of(format);
            if (codec != null) {
                byte[] stored = codec.store(registers);
                assertThat(codec.store(codec.load(stored))).as(format.name()).isEqualTo(stored);
            }
        }
    }
}
