package org.descry.app.picture;

import org.descry.app.drawing.Align;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.StateGlyph;
import org.descry.app.drawing.Surface;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;

/** Draws slots that are large enough to be cells. */
record CellPainter(Surface on, HeapContents contents) {
    /** How much is left of a slot that is not lit. */
    static final double DIMMED = 0.35;

    private static final double RADIUS = 3.5;
    /** How strong stripes may be for text on them to stay legible. */
    private static final double UNDER_TEXT = 0.32;

    static Rgba litEmpty(ColorScheme colors) {
        return colors.tint(colors.accent(), 0.35);
    }

    static String shortName(DescriptorKind kind) {
        return kind == DescriptorKind.SAMPLER ? "SMP" : kind.name();
    }

    static void glyph(Surface on, HeapContents contents, long slot, Point centre, double size) {
        if (contents.isTooEarly(slot)) {
            FlightMarks.drawClock(on, centre.x(), centre.y(), size);
        } else {
            StateGlyph.draw(on, SlotSummary.state(contents.heap().summary(slot)), centre.x(), centre.y(), size);
        }
    }

    /** An arrowhead that ends on a cell's edge, for a call that aims at the slot and writes nothing. */
    static void miss(Surface on, Point centre, double size) {
        double x = centre.x();
        double top = centre.y() - size / 4;
        on.fillPolygon(on.colors().color(SlotState.FAULTY), x - size / 2, top, x + size / 2, top, x, top + 0.75 * size);
    }

    void paint(GridGeometry geometry) {
        Detail detail = Detail.of(geometry.cellWidth());
        long end = Math.min(geometry.size(), geometry.endRow() * geometry.columns());
        for (long slot = geometry.firstRow() * geometry.columns(); slot < end; slot++) {
            Box box = geometry.bounds(slot).inset(detail == Detail.PLAIN ? 1 : 2);
            long at = slot;
            if (contents.dimsUnlit()
                    && contents.heap().summary(slot) != SlotSummary.EMPTY
                    && !contents.isLit(slot, slot + 1)) {
                on.faded(DIMMED, () -> cell(detail, box, at));
            } else {
                cell(detail, box, slot);
            }
            if (contents.heap().misses().at(slot) != null) {
                miss(on, new Point(box.centre().x(), box.y() + 2), Math.min(14, box.width()));
            }
        }
    }

    void cell(Detail detail, Box box, long slot) {
        byte summary = contents.heap().summary(slot);
        if (detail == Detail.PLAIN) {
            plain(box, summary, slot);
            return;
        }
        card(box, summary, slot, slot + 1);
        if (detail == Detail.LABELLED) {
            new CellLabel(on, contents, box, slot).paint();
        } else if (summary != SlotSummary.EMPTY) {
            double middle = box.centre().x();
            double y =
                    SlotSummary.state(summary) == SlotState.VALID ? box.centre().y() : box.y() + 8;
            on.text(
                    Face.SMALL,
                    shortName(SlotSummary.kind(summary)),
                    middle,
                    y,
                    Align.CENTER,
                    on.colors().text());
            glyph(on, contents, slot, new Point(middle, box.bottom() - 8.5), 11);
        }
    }

    private void plain(Box box, byte summary, long slot) {
        SlotState state = SlotSummary.state(summary);
        boolean hasGlyph = state != SlotState.EMPTY && state != SlotState.VALID;
        Rgba color = summary == SlotSummary.EMPTY && contents.isLit(slot, slot + 1)
                ? litEmpty(on.colors())
                : contents.coloring().solid(on.colors(), summary, contents.shade(slot, slot + 1));
        on.fillRect(
                box.x(),
                box.y(),
                box.width(),
                box.height(),
                hasGlyph ? on.colors().tint(color, 0.3) : color);
        if (contents.isInFlight(slot, slot + 1)) {
            FlightMarks.stripe(on, box.inset(1), hasGlyph ? 0.5 : 1);
        }
        if (hasGlyph) {
            glyph(on, contents, slot, box.centre(), Math.min(14, box.width() - 2));
        }
    }

    /** The ground of a cell that stands for these slots. */
    void card(Box box, byte summary, long first, long end) {
        ColorScheme colors = on.colors();
        boolean lit = contents.isLit(first, end);
        if (summary == SlotSummary.EMPTY) {
            fill(box, RADIUS, lit ? litEmpty(colors) : colors.inset());
        } else {
            Coloring coloring = contents.coloring();
            int shade = contents.shade(first, end);
            Rgba edge = coloring.solid(colors, summary, shade);
            boolean shaded = coloring.by().needsScan();
            // Inside a red edge, a sound desc keeps the colour of its kind, and any desc that of its resource.
            Rgba inside = shaded || contents.isTooEarly(first)
                    ? coloring.sound(colors, SlotSummary.kind(summary), shade)
                    : edge;
            fill(box, RADIUS, colors.tint(edge, lit || shaded || HeapContents.needsAttention(summary) ? 1 : 0.6));
            fill(box.inset(1), RADIUS - 1, colors.tint(inside, lit ? 0.32 : shaded ? 0.26 : 0.16));
        }
        if (contents.isInFlight(first, end)) {
            FlightMarks.stripe(on, box.inset(1), UNDER_TEXT);
        }
    }

    private void fill(Box box, double radius, Rgba color) {
        on.fillRoundRect(box.x(), box.y(), box.width(), box.height(), radius, color);
    }
}
