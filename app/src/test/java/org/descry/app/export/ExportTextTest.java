package org.descry.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.app.picture.Figures;
import org.descry.app.picture.LayoutFigure;
import org.descry.model.d3d.descs.Api;
import org.descry.model.exchange.export.CppExport;
import org.descry.model.exchange.export.ExportFormat;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import org.descry.model.text.Csv;
import org.junit.jupiter.api.Test;

class ExportTextTest {
    @Test
    void aViewIsItsDescWithoutTheZerosAndThenItsCall() throws Exception {
        assertThat(CppExport.snippet(Exports.layout(Api.D3D12, Exports.uav("my data", 5, 0, 8))
                        .calls()))
                .isEqualTo("""
            D3D12_UNORDERED_ACCESS_VIEW_DESC desc = {};
            desc.Format = DXGI_FORMAT_R32_UINT;
            desc.ViewDimension = D3D12_UAV_DIMENSION_BUFFER;
            desc.Buffer.NumElements = 8;
            device->CreateUnorderedAccessView(myData, nullptr, &desc, CpuHandle(device, views, 5));""");
    }

    @Test
    void aReusedNameGetsANewVariable() throws Exception {
        assertThat(Exports.cpp(
                        Exports.heap("views", 4, true),
                        Exports.buffer("new"),
                        "{'call': 'Release', 'name': 'new'}",
                        Exports.buffer("new"),
                        Exports.uav("new", 0, 0, 9)))
                .containsSubsequence(
                        "newResource->Release();",
                        "newResource_2->SetName(L\"new\");",
                        "// Invalid: ",
                        "CreateUnorderedAccessView(newResource_2,");
    }

    @Test
    void theRealNameSurvivesAsALiteral() throws Exception {
        assertThat(Exports.text(ExportFormat.CPP, Exports.named("a\"é\n1??/")))
                .contains("SetName(L\"a\\\"\\u00E9\\0121?\\?/\");", "// a\"é\n    // 1??/ //\n");
    }

    @Test
    void assumedObjectsAreParameters() throws Exception {
        assertThat(Exports.cpp(
                        "{'call': 'CreateDescriptorHeap', 'name': 'views', 'assumed': true, 'desc': {'NumDescriptors': 4}}",
                        "{'call': 'CreateCommittedResource', 'name': 'back buffer', 'assumed': true}",
                        Exports.uav("back buffer", 0, 0, 8)))
                .contains(
                        "CreateLayout(ID3D12Device* device, ID3D12DescriptorHeap* views, ID3D12Resource* backBuffer)",
                        "SetName(L\"back buffer\")")
                .doesNotContain("CreateCommittedResource", "CreateDescriptorHeap");
    }

    @Test
    void theSelectedArmIsWrittenAfterAStrayOne() throws Exception {
        assertThat(
                        Exports.cpp(
                                "{'call': 'CreateUnorderedAccessView', 'dest': {'heap': 'views', 'index': 0}, 'desc':"
                                        + " {'ViewDimension': 'TEXTURE1D', 'Texture1D': {'MipSlice': 0}, 'Texture2D': {'MipSlice': 2}}}"))
                .containsSubsequence("desc.Texture2D.MipSlice = 2;", "desc.Texture1D.MipSlice = 0;");
    }

    @Test
    void theFigureIsWellFormedWhateverTheNames() throws Exception {
        assertThat(labels(Exports.named("<b>&'\"\u0001\uFFFF")))
                .contains("views", "UAV", "<b>&'\"\uFFFD\uFFFD", "empty × 3");
    }

    @Test
    void theFigureOfAMillionSlotsIsSmallAndShowsItsFault() throws Exception {
        List<String> labels = labels(Exports.layout(
                Api.D3D12,
                Exports.heap("views", 1_000_000, true),
                Exports.buffer("b"),
                Exports.uav("b", 500_000, 0, 9)));
        assertThat(labels)
                .hasSizeLessThan(20)
                .contains("0–499,999", "500,000", "faulty")
                .anyMatch(label -> label.startsWith("Call 2, views[500000]: "));
    }

    @Test
    void aHeapWithoutRunsIsCutIntoEvenParts() throws Exception {
        List<String> calls = new ArrayList<>(List.of(Exports.heap("views", 6400, true), Exports.buffer("b")));
        IntStream.range(0, 3200).forEach(i -> calls.add(Exports.uav("b", 2L * i, 0, 8)));
        assertThat(labels(Exports.layout(Api.D3D12, calls.toArray(String[]::new))))
                .filteredOn("mixed × 100"::equals)
                .hasSize(64);
    }

    @Test
    void manyResourcesOfOneKindMakeOneRun() throws Exception {
        List<String> calls =
                new ArrayList<>(List.of(Exports.heap("views", 200, true), Exports.buffer("b0"), Exports.buffer("b1")));
        IntStream.range(0, 200).forEach(i -> calls.add(Exports.uav("b" + i % 2, i, 0, 8)));
        assertThat(labels(Exports.layout(Api.D3D12, calls.toArray(String[]::new))))
                .contains("UAV × 200", "various");
    }

    @Test
    void theTableHasARowForEachUsedSlot() throws Exception {
        assertThat(Exports.text(ExportFormat.CSV, Exports.named("=A1,\"x\"")))
                .isEqualTo("heap,slot,kind,resource,counter,format,range,state,call,problem,note\r\n"
                        + "views,0,UAV,\"'=A1,\"\"x\"\"\",,R32_UINT,bytes 0–31,valid,2,,\"'=A1,\"\"x\"\"\"\r\n");
    }

    @Test
    void noCellStartsAFormula() {
        assertThat(Stream.of("+1", "-1", "@a", "\t=1", "\r=1", "a\nb", "a-b", "")
                        .map(Csv::cell))
                .containsExactly("'+1", "'-1", "'@a", "\"'\t=1\"", "\"'\r=1\"", "\"a\nb\"", "a-b", "");
    }

    private static List<String> labels(Layout layout) {
        return Figures.texts(LayoutFigure.of(Session.emulate(layout).replay(), Progress.NONE));
    }
}
