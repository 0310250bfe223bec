package org.descry.app.grid;

import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Heap;

/** Heaps for the grid's tests. */
final class SampleHeaps {
    private SampleHeaps() {}

    /** Slot 5 holds a valid view of "particles", and {@code stale} one of a buffer that was released. */
    static Heap heap(String name, long size, long stale) {
        String view = """
                {"call": "CreateUnorderedAccessView", "resource": "%s", "dest": {"heap": "%s", "index": %d},
                 "desc": {"ViewDimension": "BUFFER", "Buffer": {"NumElements": 8, "StructureByteStride": 32}}}""";
        String buffer = """
                {"call": "CreateCommittedResource", "name": "%s", "desc": {"Dimension": "BUFFER", "Width": 256, "Flags": 4}}""";
        String layout = """
                {"descry": 1, "api": "D3D12", "calls": [
                  {"call": "CreateDescriptorHeap", "name": "%s", "desc": {"NumDescriptors": %d, "Flags": %d}},
                  %s, %s, %s, %s, {"call": "Release", "name": "old"}]}""".formatted(
                        name,
                        size,
                        size <= 1_000_000 ? 1 : 0,
                        buffer.formatted("particles"),
                        buffer.formatted("old"),
                        view.formatted("particles", name, 5),
                        view.formatted("old", name, stale));
        try {
            return Session.emulate(LayoutReader.parse(layout)).replay().scope().heap(name);
        } catch (UnreadableLayoutException e) {
            throw new AssertionError(e);
        }
    }
}
