package org.descry.app.footprint;

import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.math.BigInteger;
import java.util.OptionalDouble;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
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
    private final Palette palette;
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
        palette = sketch.palette();
        double left = Sketch.MARGIN + NAMES;
        scale = new ByteScale(
                Words.unsigned(buffer.width()), reach, left, Math.max(left + 1, sketch.width() - Sketch.MARGIN));
        above = new LabelRow(left - 4, scale.right());
        below = new LabelRow(left - 4, scale.right());
        String name = Lettering.BOLD.fitted(FootprintText.name(buffer), NAMES - 8);
        Lettering.BOLD.draw(sketch.g(), name, Sketch.MARGIN, top + height / 2 - 7, TextAlignment.LEFT, palette.text());
        Lettering.PLAIN.draw(
                sketch.g(),
                Words.bytes(buffer.width()),
                Sketch.MARGIN,
                top + height / 2 + 7,
                TextAlignment.LEFT,
                palette.muted());
        sketch.ground(left, top, scale.edge() - left, height);
        mark(below, scale.edge(), grouped(buffer.width()), palette.muted());
        mark(below, left, "0", palette.muted());
    }

    /** Draws a view's range on the bar, with its ticks and numbers. */
    void view(FootprintBytes view, Color color) {
        range(view, top, height, color);
        double from = scale.x(view.start());
        double to = scale.x(view.end());
        boolean overruns = view.overrun().signum() > 0;
        if (view.length().signum() > 0 && to - from < 2 * LEAST_RANGE) {
            mark(
                    above,
                    from,
                    FootprintText.bytes(view.length()) + " at " + grouped(view.start()),
                    overruns ? palette.danger() : palette.text());
        } else {
            mark(above, to, grouped(view.end()), overruns ? palette.danger() : palette.text());
            if (view.length().signum() > 0) {
                mark(above, from, grouped(view.start()), palette.text());
            }
        }
        double inside = Math.min(to, scale.edge()) - from;
        if (view.elements().signum() > 0 && inside > 0) {
            ticks(view, from, inside, color);
            String elements = grouped(view.elements()) + " × " + counted(view.elementBytes(), "byte");
            sketch.centred(
                    Lettering.PLAIN, elements, from + inside / 2, top + height / 2 - 2, inside - 8, palette.text());
        }
        if (overruns) {
            write(below, (scale.edge() + scale.right()) / 2, "+" + grouped(view.overrun()), palette.danger());
        }
        if (overruns && scale.isSqueezed()) {
            breakMark();
        }
    }

    /** Draws only the range, at any height. */
    void range(FootprintBytes view, double y, double high, Color color) {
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

    void observed(Observation.Bytes written) {
        double from = scale.x(BigInteger.valueOf(written.first()));
        sketch.dotted(from, top, Math.max(LEAST_RANGE, scale.x(BigInteger.valueOf(written.end())) - from));
    }

    void counter(FootprintBytes.Counter counter) {
        Color color = counter.reachesOutside() ? palette.danger() : palette.text();
        double wide = Math.max(LEAST_RANGE, scale.x(counter.end()) - scale.x(counter.offset()));
        double x = Math.min(scale.x(counter.offset()), scale.right() - wide);
        if (counter.reachesOutside()) {
            sketch.hatched(x, top, wide, height);
        } else {
            sketch.covered(x, top, wide, height, color);
        }
        String text = "counter at " + grouped(counter.offset());
        if (!mark(above, x, text, color) && !mark(below, x, text, color)) {
            Lettering.PLAIN.draw(sketch.g(), text, x - 6, top + height / 2 - 2, TextAlignment.RIGHT, color);
        }
    }

    /** A tick for every element, or for every 10, 100 and so on where they would crowd. */
    private void ticks(FootprintBytes view, double from, double inside, Color color) {
        double step = (scale.edge() - scale.left())
                * view.elementBytes()
                / scale.size().doubleValue();
        while (step > 0 && step < LEAST_TICK_SPACING) {
            step *= 10;
        }
        for (int tick = 1; step > 0 && tick * step < inside - 1; tick++) {
            sketch.rule(from + tick * step, top + height - 6, 1, 5, color);
        }
    }

    /** Says that the part past the end is not to scale. */
    private void breakMark() {
        double x = (scale.edge() + scale.right()) / 2;
        sketch.g().setFill(palette.background());
        sketch.g()
                .fillPolygon(
                        new double[] {x, x + 6, x, x - 6},
                        new double[] {top - 1, top - 1, top + height + 1, top + height + 1},
                        4);
    }

    private boolean mark(LabelRow row, double x, String text, Color color) {
        boolean written = write(row, x, text, color);
        if (written) {
            sketch.rule(Math.min(x, scale.right() - 1), row.equals(above) ? top - 4 : top + height, 1, 4, color);
        }
        return written;
    }

    private boolean write(LabelRow row, double x, String text, Color color) {
        double y = row.equals(above) ? top - 11 : top + height + 11;
        OptionalDouble place = row.place(x, Lettering.PLAIN.width(text));
        place.ifPresent(left -> Lettering.PLAIN.draw(sketch.g(), text, left, y, TextAlignment.LEFT, color));
        return place.isPresent();
    }
}
