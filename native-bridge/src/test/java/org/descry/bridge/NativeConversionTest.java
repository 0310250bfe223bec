package org.descry.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.descry.api.UnreadableLayoutException;
import org.descry.bridge.d3d12.ClearRig;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.layout.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the typed conversions with what the native device's clears leave in memory. */
class NativeConversionTest {
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<String> unexplained = new ArrayList<>();

    @Test
    void clearsAgreeWithTheCodecOnEveryTypedUavFormat() throws Exception {
        String driver = Needs.driver();
        try (ClearRig rig = new ClearRig()) {
            List<Format> formats = Formats.all().stream()
                    .filter(format -> !format.isVideo() && rig.supports(format))
                    .toList();
            assertThat(formats)
                    .containsAll(Formats.all().stream()
                            .filter(format -> !format.isVideo() && format.isRequired(FormatUse.TYPED_UAV))
                            .toList());
            for (Format format : formats) {
                TexelCodec codec = Objects.requireNonNull(TexelCodec.of(format), format.name());
                compare(rig, new ClearJudge(driver, format, codec, false), ClearValues.integers(codec));
                if (codec.sort() == TexelCodec.Sort.FLOAT) {
                    compare(rig, new ClearJudge(driver, format, codec, true), ClearValues.floats());
                }
            }
            System.out.println(driver + ", " + formats.size() + " formats: " + counts);
        }
        assertThat(unexplained).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            WARP, R8_UNORM, 0.5, 128, EXACT
            WARP, R8_UNORM, 0.5, 127, WITHIN_TOLERANCE
            WARP, R8_UNORM, 0.5005, 127, UNEXPLAINED
            WARP, R8_SNORM, -0.5, -63, WITHIN_TOLERANCE
            WARP, R8_SNORM, -1, -128, UNEXPLAINED
            WARP, R8_UNORM, NaN, 255, UNEXPLAINED
            vkd3d on llvmpipe, R8_UNORM, NaN, 255, NAN_AS_ONE
            vkd3d on llvmpipe, R8_UNORM, NaN, 254, UNEXPLAINED
            WARP, A8_UNORM, 0.2, 51, UNEXPLAINED
            vkd3d on llvmpipe, A8_UNORM, 0.2, 51, RED_AS_ALPHA
            """)
    void onlyTheToleranceAndTheKnownDeparturesPass(
            String driver, String name, float red, int texel, ClearJudge.Result result) {
        Format format = Formats.named(name);
        ClearJudge judge = new ClearJudge(driver, format, Objects.requireNonNull(TexelCodec.of(format)), true);
        assertThat(judge.judge(new int[] {Float.floatToRawIntBits(red), 0, 0, 0}, new byte[] {(byte) texel}))
                .isEqualTo(result);
    }

    private void compare(ClearRig rig, ClearJudge judge, List<int[]> clears) throws UnreadableLayoutException {
        String format = "'Format': '" + judge.format() + "'";
        List<Call> calls = Layouts.of(
                        Layouts.HEAP,
                        Layouts.resource(format + ", 'Dimension': 'TEXTURE2D', 'Height': 1, 'MipLevels': 1, 'Width': "
                                + clears.size()),
                        Layouts.uav(0, format + ", 'ViewDimension': 'TEXTURE2D'"))
                .calls();
        List<byte[]> texels = rig.clear(calls.get(1), calls.get(2), judge.asFloat(), clears);
        String function = judge.asFloat() ? "Float" : "Uint";
        for (int i = 0; i < clears.size(); i++) {
            ClearJudge.Result result = judge.judge(clears.get(i), texels.get(i));
            counts.merge(function + " " + result, 1, Integer::sum);
            if (result == ClearJudge.Result.UNEXPLAINED) {
                unexplained.add("%s clear of %s to %s left %s, not %s"
                        .formatted(
                                function,
                                judge.format(),
                                Arrays.stream(clears.get(i))
                                        .mapToObj(Integer::toHexString)
                                        .toList(),
                                HexFormat.of().formatHex(texels.get(i)),
                                HexFormat.of().formatHex(judge.expected(clears.get(i)))));
            }
        }
    }
}
