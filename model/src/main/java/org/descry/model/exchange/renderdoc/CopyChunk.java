package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;

/** One copy call. RenderDoc lists every descriptor by itself, so neighbours are joined into ranges again. */
final class CopyChunk {
    private static final String COPIES = "DescriptorCopies";

    private final Capture capture;
    private final List<Range> sources = new ArrayList<>();
    private final List<Range> destinations = new ArrayList<>();
    private long type;

    CopyChunk(Capture capture) {
        this.capture = capture;
    }

    void read(CaptureXml xml) throws IOException {
        xml.value(Map.of(COPIES, (chunk, index, copy) -> take(copy))).get(COPIES);
        if (sources.isEmpty()) {
            return;
        }
        Call call = sources.size() == 1 && destinations.size() == 1
                ? Calls.COPY_SIMPLE
                        .call()
                        .with(Param.COUNT, sources.get(0).count())
                        .with(Param.DEST, destinations.get(0).start())
                        .with(Param.SRC, sources.get(0).start())
                : Calls.COPY
                        .call()
                        .with(Param.DEST_RANGES, List.copyOf(destinations))
                        .with(Param.SRC_RANGES, List.copyOf(sources));
        capture.add(call.with(Param.COPY_TYPE, type));
        capture.tally().add(Tally.Count.COPIES);
    }

    private void take(Value copy) throws IOException {
        type = copy.get("type").unsigned(Integer.BYTES);
        Handle to = capture.handle(copy.get("dst"), HeapType.find(type));
        Handle from = capture.handle(copy.get("src"), HeapType.find(type));
        if (to != null && from != null) {
            extend(destinations, to);
            extend(sources, from);
        }
    }

    private static void extend(List<Range> ranges, Handle next) {
        Range last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
        if (last != null
                && last.start().heap().equals(next.heap())
                && last.start().distance() + last.count() == next.distance()) {
            ranges.set(ranges.size() - 1, new Range(last.start(), last.count() + 1));
        } else {
            ranges.add(new Range(next, 1));
        }
    }
}
