package org.descry.app.picture;

import java.math.BigInteger;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.query.ViewFacts;

/**
 * The rows of a heap that a figure has, on a canvas that holds a whole number of them.
 *
 * @param emptyRest says which empty slots are left out at the end; empty if none are
 */
record FigureRows(GridGeometry geometry, String emptyRest) {
    /** A heap that is taller than this gives only the rows that are in view. */
    private static final double TALLEST_WHOLE = 2000;
    /** If the slots in use end by this one, the figure has room to say all about each. */
    private static final long MOST_DETAILED = 64;

    private static final double DETAILED_WIDTH = 190;
    private static final double DETAILED_HEIGHT = 130;
    private static final double LANE = 18;

    static FigureRows of(GridPicture picture, GridGeometry screen) {
        if (screen.contentHeight() > TALLEST_WHOLE) {
            return new FigureRows(rows(screen, screen.firstRow(), screen.endRow()), "");
        }
        long used = Math.min(screen.size(), endOfUse(picture));
        boolean banded = picture.tables() != null && !picture.tables().bands().isEmpty();
        GridGeometry cells = used > 0 && used <= MOST_DETAILED ? detailed(screen, used, banded) : screen;
        long endRow = Math.max(1, (used + cells.columns() - 1) / cells.columns());
        Heap heap = picture.contents().heap();
        long end = Math.min(cells.size(), endRow * cells.columns());
        String rest =
                Words.capitalised(ViewFacts.span("slot", BigInteger.valueOf(end), BigInteger.valueOf(heap.size())))
                        + (heap.size() - end == 1 ? " is empty." : " are empty.");
        return new FigureRows(rows(cells, 0, endRow), end < heap.size() && heap.nextUsed(end) < 0 ? rest : "");
    }

    /** One past the last slot that is used, marked or under a table. */
    private static long endOfUse(GridPicture picture) {
        Heap heap = picture.contents().heap();
        HeapTables tables = picture.tables();
        long banded = tables == null
                ? 0
                : tables.bands().stream().mapToLong(HeapTables.Band::end).reduce(0, Math::max);
        long end = heap.size();
        while (end > banded
                && heap.at(end - 1) == null
                && heap.misses().at(end - 1) == null
                && !picture.contents().isInFlight(end - 1, end)) {
            end--;
        }
        return end;
    }

    private static GridGeometry detailed(GridGeometry screen, long used, boolean banded) {
        long columns = Math.min(screen.size(), used <= 24 ? 4 : 8);
        // Small cells have their bands drawn over them, where they would hide the labels.
        double lane = banded ? Math.max(LANE, screen.lane()) : 0;
        return new GridGeometry(
                screen.size(), columns, screen.left(), columns * DETAILED_WIDTH, 0, DETAILED_HEIGHT + lane, 0, lane);
    }

    private static GridGeometry rows(GridGeometry cells, long first, long end) {
        double rowHeight = Math.max(1, Math.floor(cells.rowHeight()));
        return new GridGeometry(
                cells.size(),
                cells.columns(),
                cells.left(),
                cells.width(),
                (end - first) * rowHeight,
                rowHeight,
                first * rowHeight,
                cells.lane());
    }

    /** With the line that stands for the empty slots. */
    double height() {
        return geometry.height() + (emptyRest.isEmpty() ? 0 : LegendPainter.LINE);
    }
}
