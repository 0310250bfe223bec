package org.descry.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.descry.api.BackendException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.backend.verify.Observation;
import org.descry.model.backend.verify.Verdict;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.replay.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealDriverTest {
    private static final String FLAT =
            "'Dimension': 'TEXTURE2D', 'Width': 20, 'Height': 12, 'MipLevels': 3, 'Format': 'R32_UINT'";
    private static final String VOLUME =
            "'Dimension': 'TEXTURE3D', 'Width': 8, 'Height': 8, 'DepthOrArraySize': 8, 'Format': 'R32_UINT'";

    @Test
    void elements8To23OfR32AreBytes32To96() throws Exception {
        Verdict verdict = verify(Layouts.BUFFER, Layouts.typed(0, 8, 16));
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.MATCH);
        assertThat(verdict.observed()).isEqualTo(new Observation.Bytes(32, 96, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'Format': 'R32_TYPELESS', 'Buffer': {'FirstElement': 4, 'NumElements': 8, 'Flags': ['RAW']} | 16 | 48
            'Format': 'R8_UINT', 'Buffer': {'FirstElement': 16, 'NumElements': 3} | 16 | 19
            'Format': 'R16G16B16A16_FLOAT', 'Buffer': {'FirstElement': 2, 'NumElements': 5} | 16 | 56
            """)
    void rawAndTypedBuffersMatch(String desc, long first, long end) throws Exception {
        Verdict verdict = verify(Layouts.BUFFER, Layouts.uav(0, "'ViewDimension': 'BUFFER', " + desc));
        assertThat(verdict.observed()).isEqualTo(new Observation.Bytes(first, end, 0));
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.MATCH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1 | 'TEXTURE2D', 'Texture2D': {'MipSlice': 2} | wrote mip 2
            5 | 'TEXTURE2DARRAY', 'Texture2DArray': {'MipSlice': 1, 'FirstArraySlice': 1, 'ArraySize': 2} | slices 1 to 2 of mip 1
            5 | 'TEXTURE2DARRAY', 'Texture2DArray': {'FirstArraySlice': 3, 'ArraySize': -1} | slices 3 to 4 of mip 0
            """)
    void mipsAndSlicesMatch(int slices, String view, String words) throws Exception {
        Verdict verdict = verify(
                Layouts.resource(FLAT + ", 'DepthOrArraySize': " + slices),
                Layouts.uav(0, "'Format': 'R32_UINT', 'ViewDimension': " + view));
        assertThat(verdict.reason()).contains(words);
        assertThat(verdict.kind()).isEqualTo(Verdict.Kind.MATCH);
    }

    @Test
    void aWholeVolumeMatches() throws Exception {
        assertThat(verify(Layouts.resource(VOLUME), wSlices(0, 8)).kind()).isEqualTo(Verdict.Kind.MATCH);
    }

    @Test
    void oldVkd3dMisplacesWSlicesAnd1dMips() throws Exception {
        Needs.oldVkd3d();
        Verdict volume = verify(Layouts.resource(VOLUME), wSlices(2, 3));
        assertThat(volume.kind()).isEqualTo(Verdict.Kind.DIFFERS);
        assertThat(volume.reason())
                .isEqualTo("The device wrote W slices 0 to 7 of mip 0; the view describes W slices 2 to 4 of mip 0.");

        Verdict line = verify(
                Layouts.resource("'Dimension': 'TEXTURE1D', 'Width': 64, 'MipLevels': 3, 'Format': 'R32_UINT'"),
                Layouts.uav(0, "'Format': 'R32_UINT', 'ViewDimension': 'TEXTURE1D', 'Texture1D': {'MipSlice': 1}"));
        assertThat(line.kind()).isEqualTo(Verdict.Kind.DIFFERS);
        assertThat(line.reason()).endsWith("mip 0; the view describes mip 1.");
    }

    @Test
    void structuredFaultyAndLargeAreSkippedWithTheReason() throws Exception {
        assertThat(List.of(
                        verify(
                                Layouts.BUFFER,
                                Layouts.uav(
                                        0,
                                        "'ViewDimension': 'BUFFER', 'Buffer': {'NumElements': 4, 'StructureByteStride': 16}")),
                        verify(Layouts.BUFFER, Layouts.typed(0, 0, 1 << 20)),
                        verify(Layouts.resource("'Dimension': 'BUFFER', 'Width': '65<<20'"), Layouts.typed(0, 0, 4))))
                .allMatch(verdict -> verdict.kind() == Verdict.Kind.SKIPPED)
                .satisfiesExactly(
                        verdict -> assertThat(verdict.reason()).contains("structured"),
                        verdict -> assertThat(verdict.reason()).contains("faulty"),
                        verdict -> assertThat(verdict.reason()).contains("at most 64 MiB"));
    }

    @Test
    void invalidCallsAreSentOnRequestAndAnAbortIsSurvived() throws Exception {
        Needs.oldVkd3d();
        String typedWithCounter = Layouts.typed(1, 0, 4).replace("'resource': 'r'", "'resource': 'r', 'counter': 'r'");
        try (Session session = Layouts.onNative(
                Map.of(), true, Layouts.HEAP, Layouts.BUFFER, typedWithCounter, Layouts.typed(0, 0, 4000))) {
            assertThat(Layouts.findings(session)).contains("2 native.crash", "3 native.accepted");
            assertThat(session.replay().state().device().increment(HeapType.RTV))
                    .isEqualTo(48);
        }
    }

    @Test
    void whatOnlyTheRealDeviceLacksIsSaidToBeSo() throws Exception {
        Needs.oldVkd3d();
        try (Session session = Layouts.onNative(
                Map.of(),
                false,
                Layouts.resource("'Dimension': 'TEXTURE2D', 'Width': 8, 'Height': 8, 'Format': 'NV12'"))) {
            assertThat(Layouts.findings(session)).containsExactly("0 resource.format.dimension", "0 native.lacking");
        }
    }

    @Test
    void aMissingLibraryOrAWrongOptionIsExplained() {
        assertThatThrownBy(() -> BackendChoice.named("native", Map.of("library", "no-such-d3d12"), false)
                        .devices(Api.D3D12))
                .isInstanceOf(BackendException.class)
                .hasMessageStartingWith("no-such-d3d12 cannot be loaded")
                .hasMessageNotContaining("\n");
        assertThatThrownBy(() -> BackendChoice.named("native", Map.of("timout", "1"), false)
                        .devices(Api.D3D12))
                .hasMessageContaining("Did you mean \"timeout\"?");
    }

    private static String wSlices(int first, int count) {
        return Layouts.uav(
                0,
                "'Format': 'R32_UINT', 'ViewDimension': 'TEXTURE3D', 'Texture3D': {'FirstWSlice': %d, 'WSize': %d}"
                        .formatted(first, count));
    }

    private static Verdict verify(String resource, String view) throws Exception {
        try (Session session = Layouts.onNative(Map.of(), false, Layouts.HEAP, resource, view)) {
            return session.verifier()
                    .verify(session.replay().scope().heap("views").at(0));
        }
    }
}
