package org.descry.app.grid;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Where slots lie on a canvas. A cell may be narrower than a pixel; a row is at least one high.
 *
 * @param left where the first column starts
 * @param width of all columns together
 * @param height of the canvas
 * @param scroll how many pixels of the content lie above the canvas
 * @param lane how much of each row, above its cells, is kept for the bands of tables
 */
record GridGeometry(
        long size,
        long columns,
        double left,
        double width,
        double height,
        double rowHeight,
        double scroll,
        double lane) {
    double cellWidth() {
        return width / columns;
    }

    long rows() {
        return (size + columns - 1) / columns;
    }

    double contentHeight() {
        return rows() * rowHeight;
    }

    double maxScroll() {
        return Math.max(0, contentHeight() - height);
    }

    GridGeometry scrolledTo(double pixels) {
        double within = Math.max(0, Math.min(maxScroll(), Math.rint(pixels)));
        return new GridGeometry(size, columns, left, width, height, rowHeight, within, lane);
    }

    long firstRow() {
        return (long) (scroll / rowHeight);
    }

    /** One past the last row that shows. */
    long endRow() {
        return Math.min(rows(), (long) Math.ceil((scroll + height) / rowHeight));
    }

    double x(long column) {
        return left + column * cellWidth();
    }

    double y(long row) {
        return row * rowHeight - scroll;
    }

    Rectangle2D bounds(long slot) {
        return new Rectangle2D(x(slot % columns), y(slot / columns) + lane, cellWidth(), rowHeight - lane);
    }

    Point2D centre(long slot) {
        return new Point2D(x(slot % columns) + cellWidth() / 2, y(slot / columns) + (rowHeight + lane) / 2);
    }

    /** The slot at a point, or -1. */
    long slotAt(double x, double y) {
        long column = columnAt(x);
        long row = rowAt(y);
        boolean inside = column >= 0 && column < columns && row >= 0 && row * columns + column < size;
        return inside ? row * columns + column : -1;
    }

    long slotNearest(double x, double y) {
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
