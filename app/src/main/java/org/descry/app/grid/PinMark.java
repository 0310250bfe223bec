package org.descry.app.grid;

import org.descry.app.drawing.Box;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.app.picture.GridGeometry;

/** A pushpin on the upper edge of the pinned slot, between its kind and its number. */
final class PinMark {
    private static final double RADIUS = 8;

    private PinMark() {}

    static void paint(Surface on, GridGeometry geometry, long slot) {
        long row = slot / geometry.columns();
        if (slot < 0 || slot >= geometry.size() || row < geometry.firstRow() || row >= geometry.endRow()) {
            return;
        }
        Box cell = geometry.bounds(slot);
        double x = Math.rint(cell.centre().x() + (cell.width() < 4 * RADIUS ? 0 : 4));
        double y = Math.rint(Math.max(RADIUS, cell.y() + (cell.width() < 4 * RADIUS ? -RADIUS / 2 : 2)));
        Rgba ground = on.colors().background();
        on.fillCircle(x, y, RADIUS + 1, ground);
        on.fillCircle(x, y, RADIUS, on.colors().text());
        on.placed(x, y, 1, () -> {
            on.fillPolygon(ground, -3, -5.5, 3, -5.5, 2, -4, 2, -1, 4, 1.5, -4, 1.5, -2, -1, -2, -4);
            on.line(ground, 1.2, 0, 1.5, 0, 5.8);
        });
    }
}
