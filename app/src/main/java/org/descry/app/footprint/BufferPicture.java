package org.descry.app.footprint;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Rgba;
import org.descry.model.backend.verify.Observation;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Lays out the rulers of a buffer's footprint. */
final class BufferPicture {
    private static final double TALLEST_BAR = 56;
    private static final double LOWEST_BAR = 16;
    private static final double USUAL_BAR = 24;
    private static final double LOWEST_LANE = 15;
    private static final double TALLEST_LANE = 28;
    private static final double NUMBERS = 2 * ByteRuler.LINE;

    private BufferPicture() {}

    static void ofView(Sketch room, Layer layer, @Nullable Observation observed) {
        FootprintBytes view = (FootprintBytes) layer.view();
        FootprintBytes.Counter counter = view.counter();
        boolean shared = counter != null && counter.buffer().equals(view.resource());
        int rulers = counter == null || shared ? 1 : 2;
        Sketch sketch = room.atLeast(rulers * (LOWEST_BAR + NUMBERS));
        boolean magnified =
                ElementStrip.suits(view) && sketch.height() >= rulers * (USUAL_BAR + NUMBERS) + ElementStrip.HEIGHT;
        double strip = magnified ? ElementStrip.HEIGHT + (rulers - 1) * 12 : 0;
        double bar = clamped((sketch.height() - strip - 4) / rulers - NUMBERS, LOWEST_BAR, TALLEST_BAR);
        double top = ByteRuler.LINE + headroom(sketch, rulers * (bar + NUMBERS) + strip);
        BigInteger reach = counter != null && shared ? view.end().max(counter.end()) : view.end();
        Rgba color = layer.color(sketch.colors());
        if (magnified) {
            ElementStrip.paint(sketch, view, ByteRuler.scaleOf(sketch, view.resource(), reach), top + bar, color);
        }
        ByteRuler ruler = new ByteRuler(sketch, view.resource(), reach, top, bar);
        ruler.view(view, color);
        if (observed instanceof Observation.Bytes written && written.end() > written.first()) {
            ruler.observed(written);
        }
        if (counter != null) {
            double below = top + bar + NUMBERS + strip;
            (shared ? ruler : new ByteRuler(sketch, counter.buffer(), counter.end(), below, bar)).counter(counter);
        }
    }

    /** Two views of one buffer, each in a lane, over the buffer with the bytes that they share. */
    static void ofPair(Sketch room, List<Layer> layers, List<String> names) {
        Sketch sketch = room.atLeast(3 * (LOWEST_BAR + ByteRuler.LINE) + 10);
        double bar = clamped((sketch.height() - 10) / 3 - ByteRuler.LINE, LOWEST_BAR, TALLEST_BAR);
        double each = bar + ByteRuler.LINE;
        double top = ByteRuler.LINE + headroom(sketch, 3 * each + 10);
        double rulerTop = top + each + bar + 8;
        FootprintBytes first = (FootprintBytes) layers.get(0).view();
        FootprintBytes second = (FootprintBytes) layers.get(1).view();
        BigInteger reach = first.end().max(second.end());
        BigInteger start = first.start().max(second.start());
        BigInteger end = first.end().min(second.end());
        ByteRuler ruler = new ByteRuler(sketch, first.resource(), reach, rulerTop, bar);
        if (start.compareTo(end) < 0) {
            double from = ruler.scale().x(start);
            double wide = Math.max(1, ruler.scale().x(end) - from);
            sketch.rule(
                    from,
                    top,
                    wide,
                    rulerTop - top,
                    sketch.colors().tint(sketch.colors().warning(), 0.12));
            ruler.shared(start, end);
        }
        for (int at = 0; at < layers.size(); at++) {
            double y = top + at * each;
            PairPicture.tag(sketch, requireNonNull(layers.get(at).side()), names.get(at), y + bar / 2, ByteRuler.NAMES);
            ruler.lane(layers.get(at), y, bar);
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
        double bar = clamped(sketch.height() / 6, 26, TALLEST_BAR);
        double top = 8 + headroom(sketch, bar + NUMBERS + ranges.size() * TALLEST_LANE);
        ByteRuler ruler = new ByteRuler(sketch, buffer, reach, top, bar);
        ranges.forEach(
                (view, bytes) -> ruler.range(bytes, top, bar, sketch.colors().color(view.kind())));
        double y = top + bar + ByteRuler.LINE + 2;
        int left = ranges.size();
        double lane = clamped((sketch.height() - y) / Math.max(1, left), LOWEST_LANE, TALLEST_LANE);
        for (Map.Entry<Descriptor, FootprintBytes> entry : ranges.entrySet()) {
            if (y + (left > 1 ? 2 : 1) * lane > sketch.height()) {
                caption(sketch, "and " + left + " more", y + lane / 2);
                return;
            }
            Descriptor view = entry.getKey();
            caption(sketch, Words.printable(view.heap().name()) + "[" + view.slot() + "]", y + lane / 2);
            ruler.range(entry.getValue(), y + 2, lane - 5, sketch.colors().color(view.kind()));
            if (lane >= 20) {
                ruler.label(entry.getValue(), view.kind() + ", ", y + lane / 2 - 1);
            }
            y += lane;
            left--;
        }
    }

    /** Sets a picture a little above the middle of its room. */
    static double headroom(Sketch sketch, double needed) {
        return Math.rint(Math.max(0, (sketch.height() - needed) * 0.4));
    }

    private static double clamped(double size, double least, double most) {
        return Math.floor(Math.max(least, Math.min(most, size)));
    }

    private static void caption(Sketch sketch, String text, double y) {
        String fitted = sketch.fitted(Face.PLAIN, text, ByteRuler.NAMES - 6);
        sketch.text(
                Face.PLAIN,
                fitted,
                Sketch.MARGIN,
                y,
                Align.LEFT,
                sketch.colors().muted());
    }
}
