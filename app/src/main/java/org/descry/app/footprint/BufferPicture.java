package org.descry.app.footprint;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.Lettering;
import org.descry.model.backend.verify.Observation;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Lays out the rulers of a buffer's footprint. */
final class BufferPicture {
    private static final double TALLEST_BAR = 40;
    private static final double LOWEST_BAR = 16;
    private static final double LANE = 15;

    private BufferPicture() {}

    static void ofView(Sketch sketch, FootprintBytes view, DescriptorKind kind, @Nullable Observation observed) {
        FootprintBytes.Counter counter = view.counter();
        boolean shared = counter != null && counter.buffer().equals(view.resource());
        int rulers = counter == null || shared ? 1 : 2;
        double bar = Math.floor(Math.max(
                LOWEST_BAR, Math.min(TALLEST_BAR, (sketch.height() - 4) / rulers - 2 * ByteRuler.LINE)));
        double each = bar + 2 * ByteRuler.LINE;
        double top = Math.rint(ByteRuler.LINE + Math.max(0, Math.min(24, (sketch.height() - rulers * each) / 2)));
        BigInteger reach = counter != null && shared ? view.end().max(counter.end()) : view.end();
        ByteRuler ruler = new ByteRuler(sketch, view.resource(), reach, top, bar);
        ruler.view(view, sketch.palette().color(kind));
        if (observed instanceof Observation.Bytes written && written.end() > written.first()) {
            ruler.observed(written);
        }
        if (counter != null) {
            (shared ? ruler : new ByteRuler(sketch, counter.buffer(), counter.end(), top + each, bar)).counter(counter);
        }
    }

    /** The buffer with its views on it, and under it a lane for each view that there is room for. */
    static void ofResource(Sketch sketch, Resource buffer, List<Descriptor> views) {
        Map<Descriptor, FootprintBytes> ranges = new LinkedHashMap<>();
        for (Descriptor view : views) {
            if (view.footprint() instanceof FootprintBytes bytes) {
                ranges.put(view, bytes);
            }
        }
        BigInteger reach = ranges.values().stream().map(FootprintBytes::end).reduce(BigInteger.ZERO, BigInteger::max);
        double top = 8;
        double bar = 26;
        ByteRuler ruler = new ByteRuler(sketch, buffer, reach, top, bar);
        ranges.forEach(
                (view, bytes) -> ruler.range(bytes, top, bar, sketch.palette().color(view.kind())));
        double y = top + bar + ByteRuler.LINE + 2;
        int left = ranges.size();
        for (Map.Entry<Descriptor, FootprintBytes> entry : ranges.entrySet()) {
            if (y + (left > 1 ? 2 : 1) * LANE > sketch.height()) {
                caption(sketch, "and " + left + " more", y);
                return;
            }
            Descriptor view = entry.getKey();
            String index = "[" + view.slot() + "]";
            double room = ByteRuler.NAMES - 6 - Lettering.PLAIN.width(index);
            caption(sketch, Lettering.PLAIN.fitted(Words.printable(view.heap().name()), room) + index, y);
            ruler.range(entry.getValue(), y + 2, LANE - 5, sketch.palette().color(view.kind()));
            y += LANE;
            left--;
        }
    }

    private static void caption(Sketch sketch, String text, double y) {
        Lettering.PLAIN.draw(
                sketch.g(),
                text,
                Sketch.MARGIN,
                y + LANE / 2,
                TextAlignment.LEFT,
                sketch.palette().muted());
    }
}
