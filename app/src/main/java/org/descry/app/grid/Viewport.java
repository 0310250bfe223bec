package org.descry.app.grid;

import org.descry.app.drawing.Box;
import org.descry.app.picture.Detail;
import org.descry.app.picture.GridGeometry;
import static org.descry.model.text.Words.grouped;


/**
 * The zoom and scroll of one heap, in terms that outlast a change of the canvas's or the heap's size. The number of
 * columns is always a power of two.
 */
final class Viewport {
    private static final long LARGEST_OPENED_LABELLED = 4096;
    private static final double CLOSEST_CELL_WIDTH = 120;
    private static final double FITTED = 0;
    private static final double RIGHT_MARGIN = 4;
    private static final double DIGIT_WIDTH = 6.5;

    private static final double LANE = 18;

    private long size;
    private boolean lanes;
    private double width = 1;
    private double height = 1;
    private double leastCellWidth;
    private double slotsAbove;

    Viewport(long size) {
        this.size = size;
        leastCellWidth = size <= LARGEST_OPENED_LABELLED ? Detail.LABELLED.leastWidth() : FITTED;
    }

    void resize(long slots, double canvasWidth, double canvasHeight) {
        size = slots;
        width = canvasWidth;
        height = Math.max(1, canvasHeight);
    }

    void keepLanes(boolean wanted) {
        lanes = wanted;
    }

    GridGeometry geometry() {
        GridGeometry top = laidOut(columns());
        return top.scrolledTo(slotsAbove / top.columns() * top.rowHeight());
    }

    void scrollTo(double pixels) {
        GridGeometry now = geometry().scrolledTo(pixels);
        slotsAbove = now.scroll() / now.rowHeight() * now.columns();
    }

    /** Scrolls as little as shows a nearby slot, and puts a distant one in the middle. */
    void reveal(long slot) {
        GridGeometry now = geometry();
        Box cell = now.bounds(slot);
        double hidden =
                cell.y() < now.lane() ? cell.y() - now.lane() : Math.max(0, cell.bottom() - height);
        scrollTo(now.scroll() + (Math.abs(hidden) > height ? now.centre(slot).y() - height / 2 : hidden));
    }

    boolean canZoomIn() {
        return columns() > fewestColumns();
    }

    boolean canZoomOut() {
        return columns() < fittingColumns();
    }

    /** Zooms one step, and keeps a slot at the height where it is. */
    void zoom(boolean in, long pivot) {
        if (in ? canZoomIn() : canZoomOut()) {
            double y = geometry().centre(pivot).y();
            long columns = in ? columns() / 2 : columns() * 2;
            // Midway between two steps, so that a small change of the window's width keeps the columns.
            double cellWidth = gridWidth() / columns;
            leastCellWidth = Math.max(cellWidth * 0.75, Detail.of(cellWidth).leastWidth());
            scrollTo(laidOut(columns()).centre(pivot).y() - y);
        }
    }

    void fit() {
        leastCellWidth = FITTED;
        slotsAbove = 0;
    }

    private long columns() {
        return leastCellWidth == FITTED
                ? fittingColumns()
                : Math.max(fewestColumns(), Math.min(fittingColumns(), columnsOfAtLeast(leastCellWidth)));
    }

    private long fewestColumns() {
        return columnsOfAtLeast(CLOSEST_CELL_WIDTH);
    }

    /** The fewest columns that show the whole heap, though never cells larger than a heap opens with. */
    private long fittingColumns() {
        long columns = columnsOfAtLeast(Detail.LABELLED.leastWidth());
        while (columns < size && laidOut(columns).maxScroll() > 0) {
            columns *= 2;
        }
        return columns;
    }

    private long columnsOfAtLeast(double cellWidth) {
        return Long.highestOneBit(Math.max(1, (long) (gridWidth() / cellWidth)));
    }

    private GridGeometry laidOut(long columns) {
        double cellWidth = gridWidth() / columns;
        // Whole pixels keep the gaps between cells even, where that wastes little of the width.
        double used = Detail.of(cellWidth) == Detail.PIXELS ? gridWidth() : Math.floor(cellWidth) * columns;
        double lane = lanes && Detail.of(cellWidth).compareTo(Detail.KIND) <= 0 ? LANE : 0;
        return new GridGeometry(size, columns, gutter(), used, height, Detail.rowHeight(cellWidth) + lane, 0, lane);
    }

    private double gutter() {
        return Math.ceil(16 + DIGIT_WIDTH * grouped(size - 1).length());
    }

    private double gridWidth() {
        return Math.max(1, Math.floor(width - gutter() - RIGHT_MARGIN));
    }
}
