package org.descry.model.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.model.rules.Scene.HEAP;
import static org.descry.model.rules.Scene.buffer;
import static org.descry.model.rules.Scene.structured;
import static org.descry.model.rules.Scene.texture;
import static org.descry.model.rules.Scene.uav;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the one pair of cases per rule leaves open: boundaries, exceptions, and faults in company. */
class CheckerTest {
    @Test
    void anOverrunGivesItsNumbersAndBothWaysOut() {
        Scene scene = Scene.of(buffer("data", 320_000), HEAP, uav(null, structured("'NumElements': 12000")));
        assertThat(scene.findings().get(0).message())
                .contains("64,000 bytes past the end", "10,000 elements of 32 bytes");
        assertThat(scene.findings().get(0).messageId()).isEqualTo("CREATEUNORDEREDACCESSVIEW_INVALIDDIMENSIONS");
        assertThat(scene.fixTitles()).containsExactly("Use 10,000", "Grow data to 384,000 bytes");
    }

    @Test
    void independentFaultsAreAllReported() {
        String view = uav("count", structured("'NumElements': 11, 'CounterOffsetInBytes': 4, 'Flags': 4"));
        assertThat(Scene.of(buffer("data", 320), buffer("count", 4), HEAP, view.replace("'index': 0", "'index': 8"))
                        .blamed())
                .containsExactly(
                        "view.buffer.flags Buffer.Flags",
                        "view.buffer.range Buffer.NumElements",
                        "uav.counter.alignment Buffer.CounterOffsetInBytes",
                        "handle.range dest.index");
    }

    @Test
    void aWrongDimensionHidesTheRangesThatFollowFromIt() {
        String view = uav(null, "'ViewDimension': 'TEXTURE3D', 'Texture3D': {'MipSlice': 5, 'WSize': 9}");
        assertThat(Scene.of(buffer("data", 320), HEAP, view).blamed())
                .containsExactly("view.dimension.resource ViewDimension");
    }

    @Test
    void aMisspeltResourceIsNotTakenForANullDescriptor() {
        Scene scene =
                Scene.of(buffer("date", 320), buffer("count", 4), HEAP, uav("count", structured("'NumElements': 10")));
        assertThat(scene.blamed()).containsExactly("name.unknown resource");
        assertThat(scene.fixTitles()).containsExactly("Use date");
    }

    @Test
    void aReleasedHeapIsAnInvalidHandle() {
        String release = "{'call': 'Release', 'name': 'views'}";
        Scene scene = Scene.of(buffer("data", 320), HEAP, release, uav(null, structured("'NumElements': 10")));
        assertThat(scene.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.message()).contains("released by call 2");
            assertThat(finding.messageId()).isEqualTo("INVALID_DESCRIPTOR_HANDLE");
        });
        assertThat(Scene.of(HEAP, release, release).blamed()).containsExactly("name.released name");
        assertThat(Scene.of(HEAP, release, HEAP).findings()).isEmpty();
    }

    @Test
    void onlyLiveHeapsTakeFromTheMemoryBudget() {
        String budget = "'DescriptorMemoryBudget': 256";
        String second = HEAP.replace("views", "more");
        assertThat(Scene.on(budget, HEAP, second).last().result()).isEqualTo("E_OUTOFMEMORY");
        assertThat(Scene.on(budget, HEAP, "{'call': 'Release', 'name': 'views'}", second)
                        .last()
                        .result())
                .isEqualTo("S_OK");
        assertThat(Scene.on(budget, HEAP, HEAP.replace("'views'", "null"))
                        .last()
                        .result())
                .isEqualTo("S_FALSE");
    }

    @Test
    void lowTiersStopAtAMillionWhateverTheDriverReports() {
        String heap = HEAP.replace("8", "1500000, 'Flags': 1");
        String roomy = "'MaxViewDescriptorHeapSize': 2000000, 'ResourceBindingTier': ";
        assertThat(Scene.on(roomy + 2, heap).last().result()).isEqualTo("E_INVALIDARG");
        assertThat(Scene.on(roomy + 3, heap).last().result()).isEqualTo("S_OK");
    }

    @ParameterizedTest
    @CsvSource({
        "R16G16_TYPELESS, R32_FLOAT,",
        "B8G8R8X8_TYPELESS, R32_UINT,",
        "R16G16_UINT, R32_UINT, view.cast.family",
        "R11G11B10_FLOAT, R32_UINT, view.cast.family",
        "R16G16_TYPELESS, R8G8B8A8_UINT, view.cast.family",
        "R8G8B8A8_UNORM_SRGB, R8G8B8A8_SNORM, view.cast.norm",
        "R8G8B8A8_UNORM_SRGB, UNKNOWN, view.format.unsupported",
        "R16_SINT, R16_UNORM,",
        "R16_SINT, R16_FLOAT, view.cast.float",
        "R16_TYPELESS, R16_TYPELESS, view.format.unsupported",
        "YUY2, R32_UINT,",
        "YUY2, R8G8_B8G8_UNORM, view.format.video",
        "NV12, NV12, view.format.video",
        "NV12, UNKNOWN, view.format.inherit"
    })
    void casts(String resource, String view, String rule) {
        Scene scene = Scene.of(
                texture(resource, ""), HEAP, uav(null, "'ViewDimension': 'TEXTURE2D', 'Format': '" + view + "'"));
        assertThat(scene.blamed()).isEqualTo(rule == null ? List.of() : List.of(rule + " Format"));
    }

    @ParameterizedTest
    @CsvSource({
        "UNKNOWN, 14, 2, 28,",
        "UNKNOWN, 14, 7, 28, view.buffer.alignment",
        "UNKNOWN, 64, 16, 0,",
        "UNKNOWN, 64, 8, 64, view.buffer.alignment",
        "R32G32_UINT, 0, 4, 8, view.buffer.alignment",
        "R32G32_UINT, 0, 8, 12, view.buffer.size",
        "R32G32_UINT, 0, 248, 8,",
        "R32G32_UINT, 0, 248, 16, view.buffer.range",
        "R32G32_UINT, 0, 256, 0, view.buffer.range",
        "R32G32_UINT, 0, 8, 18446744073709551608, view.buffer.range"
    })
    void viewsGivenInBytes(String format, int stride, int offset, String size, String rule) {
        String desc =
                "'Format': '%s', 'ViewDimension': 9, 'BufferByteOffset': {'StructureByteStride': %d, 'Offset': %d, 'Size': %s}"
                        .formatted(format, stride, offset, size);
        assertThat(Scene.of(buffer("data", 256), HEAP, uav(null, desc)).findings())
                .extracting(finding -> finding.rule().id())
                .isEqualTo(rule == null ? List.of() : List.of(rule));
    }

    @Test
    void aWrongArmIsOnlyAWarningBesideAFaultThatItDidNotCause() {
        String view = uav(null, "'ViewDimension': 'TEXTURE2DARRAY', 'Texture2D': {'MipSlice': 1}");
        assertThat(Scene.of(texture("R8_UINT", "'MipLevels': 2"), HEAP, view).blamed())
                .containsExactly("view.arm.stray ViewDimension", "view.texture.slice.count Texture2DArray.ArraySize");
    }

    @Test
    void aMisalignedCounterIsNeverMovedOntoTheData() {
        Scene scene = Scene.of(
                buffer("data", 32_000),
                HEAP,
                uav("data", structured("'NumElements': 1000, 'CounterOffsetInBytes': 4")));
        assertThat(scene.fixTitles()).containsExactly("Use 32,768 and grow data");
    }

    @Test
    void aHardCodedIncrementIsTracedToTheSlotThatWasMeant() {
        String view = uav(null, structured("'NumElements': 1")).replace("'index': 0", "'byteOffset': 160");
        Scene scene = Scene.on("'DescriptorIncrements': {'CBV_SRV_UAV': 48}", buffer("data", 32), HEAP, view);
        assertThat(scene.findings().get(0).message()).contains("increment is 48");
        assertThat(scene.fixTitles()).startsWith("Use slot 5");
    }
}
