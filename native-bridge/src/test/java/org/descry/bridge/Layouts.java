package org.descry.bridge;

import java.util.List;
import java.util.Map;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;

/** Small Direct3D 12 layouts, written with single quotes. */
final class Layouts {
    static final String HEAP =
            "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 64, 'Flags': ['SHADER_VISIBLE']}}";
    static final String BUFFER = resource("'Dimension': 'BUFFER', 'Width': 8192");

    private Layouts() {}

    static String resource(String desc) {
        return "{'call': 'CreateCommittedResource', 'name': 'r', 'desc': {" + desc
                + ", 'Flags': ['ALLOW_UNORDERED_ACCESS']}}";
    }

    static String uav(int slot, String desc) {
        return "{'call': 'CreateUnorderedAccessView', 'resource': 'r', 'desc': {" + desc
                + "}, 'dest': {'heap': 'views', 'index': " + slot + "}}";
    }

    static String typed(int slot, int first, int count) {
        return uav(
                slot,
                "'Format': 'R32_UINT', 'ViewDimension': 'BUFFER', 'Buffer': {'FirstElement': %d, 'NumElements': %d}"
                        .formatted(first, count));
    }

    static Layout of(String... calls) throws UnreadableLayoutException {
        return LayoutReader.parse(
                ("{'descry': 1, 'api': 'D3D12', 'calls': [" + String.join(",", calls) + "]}").replace('\'', '"'));
    }

    static Session onNative(Map<String, String> options, boolean sendsInvalid, String... calls) throws Exception {
        Needs.driver();
        return Session.open(of(calls), BackendChoice.named(BackendChoice.NATIVE, options, sendsInvalid), Progress.NONE);
    }

    /** "2 native.crash" for each finding. */
    static List<String> findings(Session session) {
        return session.replay().steps().stream()
                .flatMap(step -> step.findings().stream()
                        .map(found -> step.index() + " " + found.rule().id()))
                .toList();
    }
}
