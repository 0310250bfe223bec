package org.descry.app.export;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.Api;
import org.descry.model.exchange.export.ExportFormat;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;

/** Small layouts, written with single quotes, and what they export as. */
final class Exports {
    private Exports() {}

    static Layout layout(Api api, String... calls) throws UnreadableLayoutException {
        return LayoutReader.parse(
                ("{'descry': 1, 'api': '" + api + "', 'calls': [" + String.join(",", calls) + "]}").replace('\'', '"'));
    }

    static String text(ExportFormat format, Layout layout) throws IOException {
        StringWriter out = new StringWriter();
        try (Session session = Session.emulate(layout)) {
            format.write(session, out, Progress.NONE);
        }
        return out.toString();
    }

    static String cpp(String... calls) throws Exception {
        return text(ExportFormat.CPP, layout(Api.D3D12, calls));
    }

    static String heap(String name, long slots, boolean visible) {
        return "{'call': 'CreateDescriptorHeap', 'name': '%s', 'desc': {'NumDescriptors': %s, 'Flags': %s}}"
                .formatted(name, slots, visible ? 1 : 0);
    }

    static String buffer(String name) {
        return "{'call': 'CreateCommittedResource', 'name': '%s', 'desc': {'Dimension': 'BUFFER', 'Width': 32, 'Flags': 4}}"
                .formatted(name);
    }

    /** A typed view in the heap "views". */
    static String uav(String resource, long slot, int first, int count) {
        return ("{'call': 'CreateUnorderedAccessView', 'resource': '%s', 'dest': {'heap': 'views', 'index': %s}, 'desc':"
                        + " {'Format': 'R32_UINT', 'ViewDimension': 'BUFFER', 'Buffer': {'FirstElement': %s, 'NumElements': %s}}}")
                .formatted(resource, slot, first, count);
    }

    /** Every call of lists, queues, fences and pipelines, around a heap, a buffer and a view. */
    static Layout listsAndPipelines() throws UnreadableLayoutException {
        return layout(
                Api.D3D12,
                heap("views", 4, true),
                "{'call': 'CreateRootSignature', 'name': 'root', 'hlsl': 'DescriptorTable(UAV(u0))'}",
                "{'call': 'CreateComputePipelineState', 'name': 'blur', 'rootSignature': 'root', 'CS': {'hlsl': 'void Blur() {}', 'entry': 'Blur'}}",
                "{'call': 'CreateGraphicsPipelineState', 'name': 'lit', 'VS': {'bytecode': 'AAH/'}, 'HS': {'bytecode': '?'},"
                        + " 'RTVFormats': [28, 999, 2, 2, 2, 2, 2, 2, 2], 'DSVFormat': 'D32_FLOAT', 'SampleCount': 4}",
                "{'call': 'CreateGraphicsPipelineState', 'name': 'grass', 'rootSignature': 'root', 'AS': {'hlsl': ''},"
                        + " 'MS': {'bytecode': 'AAH/'}, 'PS': {'bytecode': ''}, 'RTVFormats': [28]}",
                "{'call': 'CreateCommandQueue', 'name': 'gpu'}",
                "{'call': 'CreateFence', 'name': 'done', 'value': 1}",
                "{'call': 'CreateCommandList', 'name': 'part', 'type': 'BUNDLE'}",
                "{'call': 'SetPipelineState', 'list': 'part', 'pipeline': 'grass'}",
                "{'call': 'Draw', 'list': 'part'}",
                "{'call': 'Close', 'list': 'part'}",
                "{'call': 'CreateCommandList', 'name': 'frame'}",
                "{'call': 'SetDescriptorHeaps', 'list': 'frame', 'heaps': ['views']}",
                "{'call': 'ExecuteBundle', 'list': 'frame', 'bundle': 'part'}",
                "{'call': 'Close', 'list': 'frame'}",
                "{'call': 'ExecuteCommandLists', 'queue': 'gpu', 'lists': ['frame']}",
                "{'call': 'Signal', 'queue': 'gpu', 'fence': 'done', 'value': 2}",
                "{'call': 'Wait', 'queue': 'gpu', 'fence': 'done', 'value': 2}",
                "{'call': 'Present'}",
                "{'call': 'WaitForFence', 'fence': 'done', 'value': 2}",
                "{'call': 'Reset', 'list': 'frame'}",
                "{'call': 'Release', 'name': 'blur'}",
                "{'call': 'Close'}",
                "{'call': 'ExecuteCommandLists'}",
                "{'call': 'Reset'}",
                buffer("data"),
                uav("data", 0, 0, 8));
    }

    /** A buffer with this name and note, and a view of it in slot 0. */
    static Layout named(String text) throws UnreadableLayoutException {
        Layout plain = layout(Api.D3D12, heap("views", 4, true), buffer("b"), uav("b", 0, 0, 8));
        List<Call> calls = plain.calls();
        return plain.withCalls(List.of(
                calls.get(0),
                calls.get(1).with(Param.NAME, text),
                calls.get(2).with(Param.RESOURCE, text).withNote(text)));
    }
}
