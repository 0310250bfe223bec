package org.descry.app.grid;

import org.descry.app.drawing.Box;
import org.descry.app.picture.Detail;
import org.descry.app.picture.GridGeometry;
import org.jspecify.annotations.Nullable;

/**
 * The zoom and scroll of one heap, in terms that outlast a change of the canvas's or the heap's size. Each step of the
 * zoom has a power of two of columns, except the closest, which has as many of the largest cells as fit.
 */
final class Viewport {
    private static final long LARGEST_OPENED_LABELLED = 4096;
    private static final double CLOSEST_CELL_WIDTH = 190;
    private static final double SMALLEST_LABELLED_WIDTH = 76;
    private static final double FITTED = 0;
    /** A step of the zoom changes the width of cells by this factor at least. */
    private static final double LEAST_STEP = 1.2;

    private long size;
    private boolean lanes;
    private double width = 1;
    private double height = 1;
    private double leastCellWidth;
    private double slotsAbove;
    private boolean zoomed;
    private @Nullable GridGeometry allotted;
    /** How wide the allotted cells were when the user zoomed in from them, or 0. */
    private double zoomedFrom;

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

    /** Cells that were fitted to the pane. They show unless the user has zoomed. */
    void allot(@Nullable GridGeometry fitted) {
        allotted = zoomed ? null : fitted;
    }

    /** Whether the user chose the size of the cells. */
    boolean isZoomed() {
        return zoomed;
    }

    GridGeometry geometry() {
        if (allotted != null) {
            return allotted;
        }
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
        double hidden = cell.y() < now.lane() ? cell.y() - now.lane() : Math.max(0, cell.bottom() - height);
        scrollTo(now.scroll() + (Math.abs(hidden) > height ? now.centre(slot).y() - height / 2 : hidden));
    }

    boolean canZoomIn() {
        return allotted == null
                ? columns() > fewestColumns()
                : allotted.size() < size
                        || allotted.cellWidth() < CLOSEST_CELL_WIDTH
                        || allotted.rowHeight() - allotted.lane() < CellFit.TALLEST;
    }

    boolean canZoomOut() {
        return allotted == null && (zoomed || columns() < fittingColumns());
    }

    /** Zooms one step, and keeps a slot at the height where it is. */
    void zoom(boolean in, long pivot) {
        if (!(in ? canZoomIn() : canZoomOut())) {
            return;
        }
        GridGeometry before = geometry();
        // The first step from the first rows of a stage is to all of its slots.
        boolean partial = before.size() < size;
        long columns = partial ? columnsOfAtLeast(Detail.LABELLED.leastWidth()) : nextColumns(in, before.cellWidth());
        double cellWidth = cellWidth(columns);
        if (!in && (columns >= fittingColumns() || cellWidth < LEAST_STEP * zoomedFrom)) {
            fit();
            return;
        }
        zoomedFrom = allotted == null ? zoomedFrom : partial ? 0 : before.cellWidth();
        allotted = null;
        zoomed = true;
        // Midway between two steps, so that a small change of the window's width keeps the columns.
        leastCellWidth = columns == fewestColumns()
                ? Double.POSITIVE_INFINITY
                : Math.max(cellWidth * 0.75, Detail.of(cellWidth).leastWidth());
        scrollTo(laidOut(columns()).centre(pivot).y() - before.centre(pivot).y());
    }

    void fit() {
        leastCellWidth = FITTED;
        slotsAbove = 0;
        zoomed = false;
        zoomedFrom = 0;
    }

    private long nextColumns(boolean in, double cellWidth) {
        if (in) {
            return columnsOfAtLeast(LEAST_STEP * cellWidth);
        }
        long columns = 2 * Long.highestOneBit(columns());
        return columns < LEAST_STEP * columns() ? 2 * columns : columns;
    }

    private long columns() {
        return leastCellWidth == FITTED
                ? fittingColumns()
                : Math.min(fittingColumns(), columnsOfAtLeast(leastCellWidth));
    }

    private long fewestColumns() {
        return Math.max(1, (long) (gridWidth() / CLOSEST_CELL_WIDTH));
    }

    /** The fewest columns that show the whole heap, though never cells larger than a heap opens with. */
    private long fittingColumns() {
        long columns = columnsOfAtLeast(Detail.LABELLED.leastWidth());
        while ((columns < size || cellWidth(columns) > SMALLEST_LABELLED_WIDTH)
                && laidOut(columns).maxScroll() > 0) {
            columns = 2 * Long.highestOneBit(columns);
        }
        return columns;
    }

    /** The most columns of a step whose cells are this wide, or else those of the closest step. */
    private long columnsOfAtLeast(double cellWidth) {
        long columns = Long.highestOneBit((long) (gridWidth() / cellWidth));
        return columns < LEAST_STEP * fewestColumns() ? fewestColumns() : columns;
    }

    private double cellWidth(long columns) {
        return Math.min(CellFit.WIDEST, gridWidth() / columns);
    }

    private GridGeometry laidOut(long columns) {
        double cellWidth = cellWidth(columns);
        Detail detail = Detail.of(cellWidth);
        // Whole pixels keep the gaps between cells even, where that wastes little of the width.
        double used = detail == Detail.PIXELS ? gridWidth() : Math.floor(cellWidth) * columns;
        double lane = lanes && detail.compareTo(Detail.KIND) <= 0 ? CellFit.LANE : 0;
        return new GridGeometry(
                size, columns, CellFit.gutter(size), used, height, cellHeight(cellWidth) + lane, 0, lane);
    }

    private static double cellHeight(double cellWidth) {
        if (cellWidth <= SMALLEST_LABELLED_WIDTH) {
            return Detail.rowHeight(cellWidth);
        }
        double share = (cellWidth - SMALLEST_LABELLED_WIDTH) / (CLOSEST_CELL_WIDTH - SMALLEST_LABELLED_WIDTH);
        return Math.floor(CellFit.LOWEST + Math.min(1, share) * (CellFit.TALLEST - CellFit.LOWEST));
    }

    private double gridWidth() {
        return CellFit.roomForCells(size, width);
    }
}
