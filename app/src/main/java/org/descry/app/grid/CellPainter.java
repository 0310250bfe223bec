package org.descry.app.grid;

import org.descry.app.drawing.Box;
import org.descry.app.picture.Detail;
import org.descry.app.picture.GridGeometry;
import static org.descry.model.text.Words.grouped;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;

/** Draws slots that are large enough to be cells. */
record CellPainter(GraphicsContext g, Palette palette, HeapContents contents, GridGeometry geometry) {
    /** How much is left of a slot that is not lit. */
    static final double DIMMED = 0.35;

    private static final double PADDING = 6;
    private static final double ARC = 7;
    /** How strong stripes may be for text on them to stay legible. */
    private static final double UNDER_TEXT = 0.32;

    /** The one colour that stands for a summary. */
    static Color solid(Palette palette, int summary) {
        SlotState state = SlotSummary.state(summary);
        return switch (state) {
            case VALID -> palette.color(SlotSummary.kind(summary));
            case NULL -> palette.tint(palette.color(state), 0.45);
            default -> palette.color(state);
        };
    }

    static Color litEmpty(Palette palette) {
        return palette.tint(palette.accent(), 0.35);
    }

    void paint() {
        Detail detail = Detail.of(geometry.cellWidth());
        double gap = detail == Detail.PLAIN ? 1 : 2;
        long end = Math.min(geometry.size(), geometry.endRow() * geometry.columns());
        for (long slot = geometry.firstRow() * geometry.columns(); slot < end; slot++) {
            Box cell = geometry.bounds(slot);
            Box box = new Box(
                    cell.x() + gap, cell.y() + gap, cell.width() - 2 * gap, cell.height() - 2 * gap);
            byte summary = contents.heap().summary(slot);
            boolean lit = contents.isLit(slot, slot + 1);
            g.setGlobalAlpha(summary != SlotSummary.EMPTY && contents.dimsUnlit() && !lit ? DIMMED : 1);
            if (detail == Detail.PLAIN) {
                plain(box, summary, lit, slot);
            } else {
                card(box, summary, lit, slot);
                if (detail == Detail.LABELLED) {
                    label(box, summary, slot);
                } else {
                    kind(box, summary, slot);
                }
            }
        }
        g.setGlobalAlpha(1);
    }

    private void plain(Box box, byte summary, boolean lit, long slot) {
        SlotState state = SlotSummary.state(summary);
        boolean hasGlyph = state != SlotState.EMPTY && state != SlotState.VALID;
        Color color = lit && summary == SlotSummary.EMPTY ? litEmpty(palette) : solid(palette, summary);
        g.setFill(hasGlyph ? palette.tint(color, 0.3) : color);
        g.fillRect(box.x(), box.y(), box.width(), box.height());
        stripe(box, slot, hasGlyph ? 0.5 : 1);
        if (hasGlyph) {
            glyph(summary, slot, middle(box), box.y() + box.height() / 2, Math.min(14, box.width() - 2));
        }
    }

    private void card(Box box, byte summary, boolean lit, long slot) {
        if (summary == SlotSummary.EMPTY) {
            g.setFill(lit ? litEmpty(palette) : palette.inset());
            g.fillRoundRect(box.x(), box.y(), box.width(), box.height(), ARC, ARC);
            stripe(box, slot, UNDER_TEXT);
            return;
        }
        Color color = solid(palette, summary);
        g.setFill(palette.tint(color, lit || HeapContents.needsAttention(summary) ? 1 : 0.6));
        g.fillRoundRect(box.x(), box.y(), box.width(), box.height(), ARC, ARC);
        // A sound desc keeps the colour of its kind, inside the red edge.
        g.setFill(palette.tint(
                contents.isTooEarly(slot) ? palette.color(SlotSummary.kind(summary)) : color, lit ? 0.32 : 0.16));
        g.fillRoundRect(
                box.x() + 1, box.y() + 1, box.width() - 2, box.height() - 2, ARC - 2, ARC - 2);
        stripe(box, slot, UNDER_TEXT);
    }

    private void stripe(Box box, long slot, double strength) {
        if (contents.isInFlight(slot)) {
            FlightMarks.stripe(
                    g,
                    palette,
                    new Box(box.x() + 1, box.y() + 1, box.width() - 2, box.height() - 2),
                    strength);
        }
    }

    private void label(Box box, byte summary, long slot) {
        double x = box.x() + PADDING;
        double y = box.y();
        double room = box.width() - PADDING - 3;
        String index = grouped(slot);
        index = Lettering.SMALL.width(index) <= room ? index : "…" + index.substring(Math.max(0, index.length() - 7));
        Lettering.SMALL.draw(g, index, x, y + 10, TextAlignment.LEFT, palette.muted());
        if (contents.isInFlight(slot) && Lettering.SMALL.width(index) + 14 <= room) {
            FlightMarks.drawHourglass(g, palette, box.right() - PADDING - 6, y + 10, 11);
        }
        Descriptor held = contents.heap().at(slot);
        if (held == null) {
            return;
        }
        Lettering.BOLD.draw(g, shortName(held.kind()), x, y + 25, TextAlignment.LEFT, palette.text());
        glyph(summary, slot, box.right() - PADDING - 6, y + 25, 12);
        String viewed = held.call().newName() != null
                ? held.call().newName()
                : held.call().viewed();
        if (viewed != null) {
            Lettering.PLAIN.draw(
                    g,
                    Lettering.PLAIN.fitted(viewed, room).replace('\n', ' '),
                    x,
                    y + 39,
                    TextAlignment.LEFT,
                    palette.text());
        } else if (held.kind() != DescriptorKind.SAMPLER) {
            Lettering.PLAIN.draw(g, "null", x, y + 39, TextAlignment.LEFT, palette.muted());
        }
    }

    private void kind(Box box, byte summary, long slot) {
        if (summary != SlotSummary.EMPTY) {
            boolean alone = SlotSummary.state(summary) == SlotState.VALID;
            double y = box.y() + (alone ? box.height() / 2 : 8);
            Lettering.SMALL.draw(
                    g, shortName(SlotSummary.kind(summary)), middle(box), y, TextAlignment.CENTER, palette.text());
            glyph(summary, slot, middle(box), box.bottom() - 8.5, 11);
        }
    }

    private void glyph(byte summary, long slot, double x, double y, double size) {
        if (contents.isTooEarly(slot)) {
            FlightMarks.drawClock(g, palette, x, y, size);
        } else {
            palette.drawGlyph(g, SlotSummary.state(summary), x, y, size);
        }
    }

    private static double middle(Box box) {
        return box.x() + box.width() / 2;
    }

    private static String shortName(DescriptorKind kind) {
        return kind == DescriptorKind.SAMPLER ? "SMP" : kind.name();
    }
}
