package org.descry.app.picture;

import org.descry.app.drawing.Box;
import org.descry.app.drawing.Point;

/**
 * Where slots lie on a canvas. A cell may be narrower than a pixel; a row is at least one high.
 *
 * @param left where the first column starts
 * @param width of all columns together
 * @param height of the canvas
 * @param scroll how many pixels of the content lie above the canvas
 * @param lane how much of each row, above its cells, is kept for the bands of tables
 */
public record GridGeometry(
        long size,
        long columns,
        double left,
        double width,
        double height,
        double rowHeight,
        double scroll,
        double lane) {
    public double cellWidth() {
        return width / columns;
    }

    public long rows() {
        return (size + columns - 1) / columns;
    }

    public double contentHeight() {
        return rows() * rowHeight;
    }

    public double maxScroll() {
        return Math.max(0, contentHeight() - height);
    }

    public GridGeometry scrolledTo(double pixels) {
        double within = Math.max(0, Math.min(maxScroll(), Math.rint(pixels)));
        return new GridGeometry(size, columns, left, width, height, rowHeight, within, lane);
    }

    public long firstRow() {
        return (long) (scroll / rowHeight);
    }

    /** One past the last row that shows. */
    public long endRow() {
        return Math.min(rows(), (long) Math.ceil((scroll + height) / rowHeight));
    }

    public double x(long column) {
        return left + column * cellWidth();
    }

    public double y(long row) {
        return row * rowHeight - scroll;
    }

    public Box bounds(long slot) {
        return new Box(x(slot % columns), y(slot / columns) + lane, cellWidth(), rowHeight - lane);
    }

    public Point centre(long slot) {
        return new Point(x(slot % columns) + cellWidth() / 2, y(slot / columns) + (rowHeight + lane) / 2);
    }

    /** The slot at a point, or -1. */
    public long slotAt(double x, double y) {
        long column = columnAt(x);
        long row = rowAt(y);
        boolean inside = column >= 0 && column < columns && row >= 0 && row * columns + column < size;
        return inside ? row * columns + column : -1;
    }

    public long slotNearest(double x, double y) {
        long column = Math.max(0, Math.min(columns - 1, columnAt(x)));
        long row = Math.max(0, Math.min(rows() - 1, rowAt(y)));
        return Math.min(size - 1, row * columns + column);
    }

    private long columnAt(double x) {
        return (long) Math.floor((x - left) / cellWidth());
    }

    private long rowAt(double y) {
        return (long) Math.floor((y + scroll) / rowHeight);
    }
}
