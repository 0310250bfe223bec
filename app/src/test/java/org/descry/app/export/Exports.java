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
