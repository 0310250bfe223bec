package org.descry.app.picture;

import static org.descry.model.text.Words.grouped;

import org.descry.app.drawing.Align;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Surface;
import org.jspecify.annotations.Nullable;

/** All that the grid shows of a heap apart from the selection and its marks. The screen and the figures both draw it. */
public record GridPicture(HeapContents contents, @Nullable HeapTables tables) {
    private static final double LEAST_LABEL_SPACING = 16;

    /** The raster keeps the pixels of the smallest slots from one painting to the next. */
    public void paint(Surface on, GridGeometry geometry, SlotRaster raster) {
        paintGutter(on, geometry);
        if (Detail.of(geometry.cellWidth()) == Detail.PIXELS) {
            raster.draw(on, contents, geometry);
        } else {
            new CellPainter(on, contents).paint(geometry);
        }
        if (tables != null) {
            new BandPainter(on, tables).paint(geometry);
        }
    }

    private static void paintGutter(Surface on, GridGeometry geometry) {
        long step = 1;
        while (step * geometry.rowHeight() < (step == 1 ? LEAST_LABEL_SPACING : 2 * LEAST_LABEL_SPACING)) {
            step *= 2;
        }
        for (long row = geometry.firstRow() / step * step; row < geometry.endRow(); row += step) {
            double y = geometry.y(row);
            if (step > 1) {
                on.fillRect(geometry.left() - 6, y, 5, 1, on.colors().border());
            }
            y += step > 1 ? 5 : (geometry.rowHeight() + geometry.lane()) / 2;
            if (y >= 4 && y <= geometry.height() - 4) {
                String first = grouped(row * geometry.columns());
                on.text(
                        Face.PLAIN,
                        first,
                        geometry.left() - 8,
                        y,
                        Align.RIGHT,
                        on.colors().muted());
            }
        }
    }
}
