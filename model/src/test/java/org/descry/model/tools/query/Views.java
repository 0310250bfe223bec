package org.descry.model.tools.query;

import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.rules.Scene;

/** Calls for the tests of queries. They write to the heap "views", of eight slots. */
final class Views {
    private Views() {}

    static Replay replay(String... calls) {
        String json = "{'descry': 1, 'api': 'D3D12', 'calls': [" + Scene.HEAP + "," + String.join(",", calls) + "]}";
        try {
            return Session.emulate(LayoutReader.parse(json.replace('\'', '"'))).replay();
        } catch (UnreadableLayoutException e) {
            throw new AssertionError(e);
        }
    }

    static String view(String kind, int slot, String resource, String desc) {
        return "{'call': 'Create%sView', 'resource': '%s', 'desc': %s, 'dest': {'heap': 'views', 'index': %d}}"
                .formatted(kind, resource, desc, slot);
    }

    static String elements(int slot, String buffer, int first, int count) {
        return view(
                "UnorderedAccess",
                slot,
                buffer,
                "{" + Scene.structured("'FirstElement': %d, 'NumElements': %d".formatted(first, count)) + "}");
    }
}
