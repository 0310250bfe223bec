package org.descry.app.grid;

import org.descry.app.drawing.Box;
import org.descry.app.picture.GridGeometry;
import java.util.stream.LongStream;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.api.Severity;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.model.state.slot.SlotState;

/** Draws tables as bands: in a lane above each row of cells, or over the slots where there is no room for lanes. */
record BandPainter(GraphicsContext g, Palette palette, TableBands tables, GridGeometry geometry) {
    private static final double CHIP = 15;

    void paint() {
        for (TableBands.Band band : tables.bands()) {
            long columns = geometry.columns();
            long endRow = Math.min(geometry.endRow(), (band.end() - 1) / columns + 1);
            for (long row = Math.max(geometry.firstRow(), band.first() / columns); row < endRow; row++) {
                long from = Math.max(band.first(), row * columns);
                long to = Math.min(band.end(), (row + 1) * columns);
                if (geometry.lane() > 0) {
                    LongStream.range(from, to).forEach(slot -> paintLane(band, slot));
                } else {
                    paintOver(band, row, from, to);
                }
            }
        }
    }

    private void paintOver(TableBands.Band band, long row, long from, long to) {
        double x = geometry.x(from - row * geometry.columns());
        g.setStroke(palette.text());
        g.setLineWidth(1);
        g.setFill(palette.color(band.kind()).deriveColor(0, 1, 1, 0.3));
        double wide = Math.max(3, (to - from) * geometry.cellWidth());
        g.fillRect(x, geometry.y(row), wide, geometry.rowHeight());
        if (geometry.rowHeight() > 4 || from == band.first()) {
            g.strokeRect(Math.rint(x) + 0.5, geometry.y(row) + 0.5, Math.rint(wide) - 1, geometry.rowHeight() - 1);
        }
    }

    private void paintLane(TableBands.Band band, long slot) {
        Box cell = geometry.bounds(slot);
        Severity fault = tables.faultAt(slot);
        Color color = fault == null
                ? palette.color(band.kind())
                : fault == Severity.ERROR ? palette.danger() : palette.warning();
        boolean starts = slot == band.base();
        double x = cell.x() + (starts ? 2 : 0);
        double right = cell.right() - (slot == band.end() - 1 ? 2 : 0);
        double y = cell.y() - geometry.lane() + 1;
        double high = geometry.lane() - 1;
        g.setFill(palette.tint(color, 0.3));
        g.fillRect(x, y, right - x, high);
        g.setFill(color);
        g.fillRect(x, y + high - 2, right - x, 2);
        if (starts) {
            g.setFill(palette.text());
            g.fillRect(x, y, CHIP, high);
            Lettering.BOLD.draw(
                    g,
                    Integer.toString(band.table()),
                    x + CHIP / 2,
                    y + high / 2,
                    TextAlignment.CENTER,
                    palette.background());
            x += CHIP;
        }
        if (fault != null) {
            right -= 13;
            palette.drawGlyph(
                    g, fault == Severity.ERROR ? SlotState.FAULTY : SlotState.WARNING, right + 6, y + high / 2 - 1, 11);
        }
        Lettering.SMALL.draw(
                g,
                Lettering.SMALL.fitted(band.label().apply(slot), right - x - 4),
                x + 3,
                y + high / 2 - 1,
                TextAlignment.LEFT,
                palette.text());
    }
}
