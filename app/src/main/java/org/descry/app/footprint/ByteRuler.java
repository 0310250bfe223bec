package org.descry.app.footprint;

import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.math.BigInteger;
import java.util.OptionalDouble;
import java.util.function.ObjDoubleConsumer;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Rgba;
import org.descry.model.backend.verify.Observation;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.text.Words;

/** One buffer as a bar, with a line of numbers above it and one below. */
final class ByteRuler {
    /** The height of a line of numbers. */
    static final double LINE = 18;
    /** The width of the column of names. */
    static final double NAMES = 92;

    private static final double LEAST_RANGE = 4;
    private static final double LEAST_TICK_SPACING = 7;

    private final Sketch sketch;
    private final ColorScheme colors;
    private final ByteScale scale;
    private final double top;
    private final double height;
    private final LabelRow above;
    private final LabelRow below;

    /** Draws the bare buffer. */
    ByteRuler(Sketch sketch, Resource buffer, BigInteger reach, double top, double height) {
        this.sketch = sketch;
        this.top = top;
        this.height = height;
        colors = sketch.colors();
        scale = scaleOf(sketch, buffer, reach);
        double left = scale.left();
        above = new LabelRow(left - 4, scale.right());
        below = new LabelRow(left - 4, scale.right());
        String name = sketch.fitted(Face.BOLD, FootprintText.name(buffer), NAMES - 8);
        sketch.text(Face.BOLD, name, Sketch.MARGIN, top + height / 2 - 7, Align.LEFT, colors.text());
        sketch.text(
                Face.PLAIN,
                Words.bytes(buffer.width()),
                Sketch.MARGIN,
                top + height / 2 + 7,
                Align.LEFT,
                colors.muted());
        sketch.ground(left, top, scale.edge() - left, height);
        mark(below, scale.edge(), grouped(buffer.width()), colors.muted());
        mark(below, left, "0", colors.muted());
    }

    static ByteScale scaleOf(Sketch sketch, Resource buffer, BigInteger reach) {
        double left = Sketch.MARGIN + NAMES;
        return new ByteScale(
                Words.unsigned(buffer.width()), reach, left, Math.max(left + 1, sketch.width() - Sketch.MARGIN));
    }

    ByteScale scale() {
        return scale;
    }

    /** Draws a view's range on the bar, with its ticks and numbers. */
    void view(FootprintBytes view, Rgba color) {
        range(view, top, height, color);
        double from = scale.x(view.start());
        double to = scale.x(view.end());
        boolean overruns = view.overrun().signum() > 0;
        if (view.length().signum() > 0 && to - from < 2 * LEAST_RANGE) {
            mark(
                    above,
                    from,
                    FootprintText.bytes(view.length()) + " at " + grouped(view.start()),
                    overruns ? colors.danger() : colors.text());
        } else {
            mark(above, to, grouped(view.end()), overruns ? colors.danger() : colors.text());
            if (view.length().signum() > 0) {
                mark(above, from, grouped(view.start()), colors.text());
            }
        }
        double inside = Math.min(to, scale.edge()) - from;
        if (view.elements().signum() > 0 && inside > 0) {
            ticks(view, from, inside, color);
            sketch.centred(
                    Face.PLAIN, elements(view), from + inside / 2, top + height / 2 - 2, inside - 8, colors.text());
        }
        if (overruns) {
            write(below, (scale.edge() + scale.right()) / 2, "+" + grouped(view.overrun()), colors.danger());
        }
        if (overruns && scale.isSqueezed()) {
            breakMark();
        }
    }

    /** Draws only the range, at any height. */
    void range(FootprintBytes view, double y, double high, Rgba color) {
        double from = scale.x(view.start());
        double to = scale.x(view.end());
        if (view.start().compareTo(scale.size()) < 0) {
            double wide = Math.max(view.length().signum() == 0 ? 0 : LEAST_RANGE, Math.min(to, scale.edge()) - from);
            sketch.covered(Math.min(from, scale.edge() - wide), y, wide, high, color);
        }
        if (view.overrun().signum() > 0) {
            double wide = Math.max(2 * LEAST_RANGE, to - Math.max(from, scale.edge()));
            sketch.hatched(Math.max(scale.edge(), to - wide), y, wide, high);
        }
    }

    /** Marks the bytes that two views share. */
    void shared(BigInteger start, BigInteger end) {
        double from = Math.min(scale.x(start), scale.right() - LEAST_RANGE);
        double wide = Math.max(LEAST_RANGE, scale.x(end) - from);
        sketch.covered(from, top, wide, height, colors.warning());
        String text = "both: " + FootprintText.bytes(end.subtract(start));
        if (!sketch.centred(Face.PLAIN, text, from + wide / 2, top + height / 2, wide - 8, colors.text())) {
            write(below, from + wide / 2, text, colors.text());
        }
    }

    /** Draws a view with its numbers on a line of its own, over the buffer. */
    void lane(Layer layer, double y, double high) {
        FootprintBytes view = (FootprintBytes) layer.view();
        Rgba color = layer.color(colors);
        sketch.rule(scale.left(), y + high - 1, scale.edge() - scale.left(), 1, colors.border());
        range(view, y, high, color);
        LabelRow labels = new LabelRow(scale.left() - 4, scale.right());
        ObjDoubleConsumer<String> number = (text, x) -> labels.place(x, sketch.width(Face.PLAIN, text))
                .ifPresent(left -> sketch.text(
                        Face.PLAIN, text, left, y - 8, Align.LEFT, x > scale.edge() ? colors.danger() : colors.text()));
        double from = scale.x(view.start());
        number.accept(grouped(view.end()), scale.x(view.end()));
        if (view.length().signum() > 0) {
            number.accept(grouped(view.start()), from);
        }
        label(view, "", y + high / 2);
        FootprintBytes.Counter counter = view.counter();
        if (counter != null && counter.buffer().equals(view.resource())) {
            double x = Math.min(scale.x(counter.offset()), scale.right() - LEAST_RANGE);
            sketch.covered(x, y, LEAST_RANGE, high, counter.reachesOutside() ? colors.danger() : colors.text());
            number.accept("counter", x);
        }
    }

    /** Says what a range holds: inside it if that fits, and else beside it. */
    void label(FootprintBytes view, String prefix, double y) {
        double from = Math.min(scale.x(view.start()), scale.edge());
        double to = Math.min(scale.x(view.end()), scale.edge());
        String text = prefix + (view.elements().signum() > 0 ? elements(view) : FootprintText.bytes(view.length()));
        double wide = sketch.width(Face.PLAIN, text) + 12;
        double x = to - from >= wide ? (from + to) / 2 : scale.edge() - to >= wide ? to + wide / 2 : from - wide / 2;
        if (x - wide / 2 >= scale.left()) {
            sketch.text(Face.PLAIN, text, x, y, Align.CENTER, colors.text());
        }
    }

    void observed(Observation.Bytes written) {
        double from = scale.x(BigInteger.valueOf(written.first()));
        sketch.dotted(from, top, Math.max(LEAST_RANGE, scale.x(BigInteger.valueOf(written.end())) - from));
    }

    void counter(FootprintBytes.Counter counter) {
        Rgba color = counter.reachesOutside() ? colors.danger() : colors.text();
        double wide = Math.max(LEAST_RANGE, scale.x(counter.end()) - scale.x(counter.offset()));
        double x = Math.min(scale.x(counter.offset()), scale.right() - wide);
        if (counter.reachesOutside()) {
            sketch.hatched(x, top, wide, height);
        } else {
            sketch.covered(x, top, wide, height, color);
        }
        String text = "counter at " + grouped(counter.offset());
        if (!mark(above, x, text, color) && !mark(below, x, text, color)) {
            sketch.text(Face.PLAIN, text, x - 6, top + height / 2 - 2, Align.RIGHT, color);
        }
    }

    private static String elements(FootprintBytes view) {
        return grouped(view.elements()) + " × " + counted(view.elementBytes(), "byte");
    }

    /** A tick for every element, or for every 10, 100 and so on where they would crowd. */
    private void ticks(FootprintBytes view, double from, double inside, Rgba color) {
        double step = (scale.edge() - scale.left())
                * view.elementBytes()
                / scale.size().doubleValue();
        while (step > 0 && step < LEAST_TICK_SPACING) {
            step *= 10;
        }
        for (int tick = 1; height >= 22 && step > 0 && tick * step < inside - 1; tick++) {
            sketch.rule(from + tick * step, top + height - 6, 1, 5, color);
        }
    }

    /** Says that the part past the end is not to scale. */
    private void breakMark() {
        double x = (scale.edge() + scale.right()) / 2;
        sketch.polygon(colors.background(), x, top - 1, x + 6, top - 1, x, top + height + 1, x - 6, top + height + 1);
    }

    private boolean mark(LabelRow row, double x, String text, Rgba color) {
        boolean written = write(row, x, text, color);
        if (written) {
            sketch.rule(Math.min(x, scale.right() - 1), row.equals(above) ? top - 4 : top + height, 1, 4, color);
        }
        return written;
    }

    private boolean write(LabelRow row, double x, String text, Rgba color) {
        double y = row.equals(above) ? top - 11 : top + height + 11;
        OptionalDouble place = row.place(x, sketch.width(Face.PLAIN, text));
        place.ifPresent(left -> sketch.text(Face.PLAIN, text, left, y, Align.LEFT, color));
        return place.isPresent();
    }
}
