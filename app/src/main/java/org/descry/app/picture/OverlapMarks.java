package org.descry.app.picture;

import java.util.HashSet;
import java.util.Set;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Surface;
import org.descry.model.tools.query.SlotSet;

/**
 * The slots of one heap whose views share memory with the selected one. Each gets a filled corner.
 *
 * @param isComplete false if the search stopped at its limit
 */
public record OverlapMarks(SlotSet slots, long inAllHeaps, boolean isComplete) {
    public static final OverlapMarks NONE = new OverlapMarks(SlotSet.NONE, 0, true);

    private static final double LEAST = 7;
    private static final double MOST = 13;

    /** Draws a corner whose right angle is at this point. */
    static void corner(Surface on, double right, double bottom, double size) {
        double edge = size + 2;
        on.fillPolygon(on.colors().background(), right, bottom - edge, right, bottom, right - edge, bottom);
        on.fillPolygon(on.colors().text(), right, bottom - size, right, bottom, right - size, bottom);
    }

    /** Where slots are smaller than a mark, one mark stands for all that lie under it. */
    public void paint(Surface on, GridGeometry geometry) {
        double size = Math.max(LEAST, Math.min(MOST, geometry.cellWidth() / 5));
        double gap = geometry.cellWidth() >= Detail.KIND.leastWidth() ? 2 : geometry.cellWidth() > LEAST ? 1 : 0;
        long end = Math.min(geometry.size(), geometry.endRow() * geometry.columns());
        Set<Point> marked = new HashSet<>();
        for (long slot = slots.firstIn(geometry.firstRow() * geometry.columns(), end);
                slot >= 0;
                slot = slots.firstIn(slot + 1, end)) {
            Box cell = geometry.bounds(slot).inset(gap);
            if (marked.add(new Point(Math.floor(cell.x() / size), Math.floor(cell.y() / size)))) {
                corner(on, cell.right(), gap > 0 ? cell.bottom() : Math.max(cell.bottom(), size), size);
            }
        }
    }
}
