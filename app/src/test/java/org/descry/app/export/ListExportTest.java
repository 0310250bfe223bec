package org.descry.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.descry.model.d3d.descs.Api;
import org.descry.model.exchange.export.CppExport;
import org.descry.model.exchange.export.ExportFormat;
import org.junit.jupiter.api.Test;

class ListExportTest {
    private static final String ADVICE = "// Set your pipeline state";
    private static final String CLOSE = "{'call': 'Close'}";
    private static final String EXECUTE = "{'call': 'ExecuteCommandLists'}";
    private static final String RESET = "{'call': 'Reset'}";

    private static String snippet(String... calls) throws Exception {
        return CppExport.snippet(Exports.layout(Api.D3D12, calls).calls());
    }

    /** The functions that the code calls on the layout's own list and queue. */
    private static List<String> invoked(String... calls) throws Exception {
        return Pattern.compile("(?:commandList|queue)->(\\w+)")
                .matcher(snippet(calls))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void theOwnListIsClosedAndResetOnceForEachSubmission() throws Exception {
        List<String> once = List.of("Close", "ExecuteCommandLists", "Reset");

        assertThat(invoked(EXECUTE)).isEqualTo(once);
        assertThat(invoked("{'call': 'ExecuteCommandLists', 'queue': 'gpu'}")).isEqualTo(once);
        assertThat(invoked("{'call': 'ExecuteCommandLists', 'lists': ['a']}")).isEqualTo(once);
        assertThat(invoked(CLOSE, EXECUTE, RESET)).isEqualTo(once);
        assertThat(invoked(CLOSE, EXECUTE, EXECUTE))
                .hasSize(6)
                .containsSequence(once)
                .endsWith("Close", "ExecuteCommandLists", "Reset");
        assertThat(invoked(EXECUTE, CLOSE, RESET)).endsWith("Reset", "Close", "Reset");
    }

    @Test
    void aNamedListHasItsOwnAllocatorWhichIsNeverReset() throws Exception {
        assertThat(Exports.text(ExportFormat.CPP, Exports.listsAndPipelines()))
                .containsSubsequence(
                        "CreateCommandAllocator(D3D12_COMMAND_LIST_TYPE_BUNDLE, IID_PPV_ARGS(&partAllocator))",
                        "CreateCommandList(0, D3D12_COMMAND_LIST_TYPE_DIRECT, frameAllocator, nullptr, IID_PPV_ARGS(&frame))",
                        "frame->SetDescriptorHeaps(1, boundHeaps);",
                        "frame->ExecuteBundle(part);",
                        "commandLists[] = { frame };",
                        "gpu->ExecuteCommandLists(1, commandLists);",
                        "gpu->Signal(done, 2);",
                        "gpu->Wait(done, 2);",
                        "Call Present",
                        "done->SetEventOnCompletion(2, nullptr);",
                        "frame->Reset(frameAllocator, nullptr);")
                .doesNotContain("Allocator->Reset");
    }

    @Test
    void namedListsNeedNoListOrQueueFromTheCaller() throws Exception {
        assertThat(Exports.cpp(
                        "{'call': 'CreateCommandQueue', 'name': 'queue'}",
                        "{'call': 'CreateCommandList', 'name': 'commandList'}",
                        "{'call': 'Close', 'list': 'commandList'}",
                        "{'call': 'ExecuteCommandLists', 'queue': 'queue', 'lists': ['commandList']}"))
                .contains("CreateLayout(ID3D12Device* device)", "layoutQueue->Execute", "{ layoutCommandList }");
    }

    @Test
    void aDrawAsksForAPipelineOnlyWhereItsListHasNone() throws Exception {
        String set = "{'call': 'SetPipelineState', 'list': 'a', 'pipeline': 'p'}";
        String draw = "{'call': 'Draw', 'list': 'a'}";

        assertThat(snippet(set, draw)).doesNotContain(ADVICE).contains("a->DrawInstanced(");
        assertThat(snippet(set, "{'call': 'ExecuteBundle', 'bundle': 'a'}", "{'call': 'Draw'}"))
                .doesNotContain(ADVICE);
        assertThat(snippet(set, "{'call': 'Draw'}")).contains(ADVICE);
        assertThat(snippet(set, "{'call': 'Reset', 'list': 'a'}", draw)).contains(ADVICE);
        assertThat(snippet(set, "{'call': 'CreateCommandList', 'name': 'a'}", draw))
                .contains(ADVICE);
        assertThat(snippet(set, "{'call': 'Draw', 'list': 'a', 'hlsl': 'float4 c;'}"))
                .contains(ADVICE);
    }

    @Test
    void sourceIsCompiledByTheCallerAndBytecodeIsAnArray() throws Exception {
        assertThat(Exports.text(ExportFormat.CPP, Exports.listsAndPipelines()))
                .containsSubsequence(
                        "D3D12_SHADER_BYTECODE blurCS",
                        "with the entry point \"Blur\":",
                        "//   void Blur() {}",
                        "desc.pRootSignature = root;",
                        "desc.CS = blurCS;",
                        "litVS[] = {",
                        "0x00, 0x01, 0xff,",
                        "// The bytecode of HS is empty or is not base64",
                        "desc.VS = { litVS, sizeof(litVS) };",
                        "desc.NumRenderTargets = 9;",
                        "desc.RTVFormats[0] = DXGI_FORMAT_R8G8B8A8_UNORM;",
                        "desc.DSVFormat = DXGI_FORMAT_D32_FLOAT;",
                        "desc.SampleDesc.Count = 4;")
                .doesNotContain("RTVFormats[8]");
    }

    @Test
    void pipelinesShareAShader() throws Exception {
        String create = "{'call': 'CreateComputePipelineState', 'name': '%s', 'CS': {'hlsl': 'void main() {}'}}";

        assertThat(Exports.cpp(create.formatted("first"), create.formatted("second")))
                .contains("CreateLayout(ID3D12Device* device, D3D12_SHADER_BYTECODE firstCS)")
                .containsSubsequence("desc.CS = firstCS;", "desc.CS = firstCS;");
    }

    @Test
    void aMeshPipelineIsAStreamAndItsDrawIsAMeshDispatch() throws Exception {
        assertThat(Exports.text(ExportFormat.CPP, Exports.listsAndPipelines()))
                .containsSubsequence(
                        "ID3D12Device2* device",
                        "SUBOBJECT_TYPE_MS, D3D12_SHADER_BYTECODE> MS;",
                        "device->CreatePipelineState(&desc, IID_PPV_ARGS(&grass));",
                        "DispatchMesh(part, 1, 1, 1);");
    }

    @Test
    void aCallsProvenanceIsACommentAboveIt() throws Exception {
        assertThat(snippet(
                        "{'call': 'Close', 'note': 'why', 'source': {'file': 'a.cpp', 'line': 7, 'stack': ['main']}}"))
                .startsWith("// a.cpp:7: why\n// at main\n");
    }
}
