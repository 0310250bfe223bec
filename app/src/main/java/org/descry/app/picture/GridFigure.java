package org.descry.app.picture;

import java.util.List;
import java.util.stream.Collectors;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.Surface;
import org.descry.app.drawing.TextMetrics;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;

/** The grid as a figure, with the cells, colours, bands and legend that the screen has. */
public final class GridFigure {
    /** A heap that is taller than this gives only the rows that are in view. */
    private static final double TALLEST_WHOLE = 2000;

    static final double MARGIN = 16;
    static final double HEADING = 40;

    private static final double LEAST_WIDTH = 420;

    /** One heap as the screen lays it out. */
    public record Part(GridPicture picture, GridGeometry geometry) {}

    private GridFigure() {}

    /** Each heap has its own legend, since each counts its own slots. */
    public static Figure of(List<Part> parts) {
        double inner = parts.stream()
                .mapToDouble(part -> part.geometry().left() + part.geometry().width())
                .reduce(LEAST_WIDTH, Math::max);
        String names = parts.stream()
                .map(part -> part.picture().contents().heap().name())
                .collect(Collectors.joining(", "));
        return new Figure(
                "Slots of " + names,
                inner + 2 * MARGIN,
                metrics -> MARGIN
                        + parts.stream()
                                .mapToDouble(part -> heightOf(part, metrics, inner))
                                .sum(),
                on -> {
                    double y = MARGIN;
                    for (Part part : parts) {
                        on.placed(MARGIN, y, 1, () -> paint(on, part, inner));
                        y += heightOf(part, on, inner);
                    }
                });
    }

    /** Draws the heap's name and facts at the origin. */
    static void heading(Surface on, Heap heap, String remark, double room) {
        on.text(
                Face.TITLE,
                on.fittedInMiddle(Face.TITLE, heap.name(), room),
                0,
                8,
                Align.LEFT,
                on.colors().text());
        String facts = remark + HeapText.facts(heap) + (heap.isReleased() ? " · released" : "");
        on.text(
                Face.PLAIN,
                on.fitted(Face.PLAIN, facts, room),
                0,
                26,
                Align.LEFT,
                on.colors().muted());
    }

    private static double heightOf(Part part, TextMetrics metrics, double room) {
        return HEADING + rowsOf(part.geometry()).height() + 6 + legendOf(part).heightOfRows(metrics, room) + MARGIN;
    }

    private static void paint(Surface on, Part part, double room) {
        GridGeometry rows = rowsOf(part.geometry());
        Heap heap = part.picture().contents().heap();
        long first = rows.firstRow() * rows.columns();
        long end = Math.min(rows.size(), rows.endRow() * rows.columns());
        String remark = end - first < heap.size() ? "Slots " + Words.span(first, end - 1) + " · " : "";
        heading(on, heap, remark, room);
        on.placed(0, HEADING, 1, () -> part.picture().paint(on, rows, new SlotRaster()));
        legendOf(part).paintRows(on, 0, HEADING + rows.height() + 6, room);
    }

    private static LegendPainter legendOf(Part part) {
        return new LegendPainter(LegendEntry.of(part.picture().contents(), List.of(), OverlapMarks.NONE));
    }

    /** The same cells on a canvas that holds a whole number of rows. */
    private static GridGeometry rowsOf(GridGeometry screen) {
        boolean whole = screen.contentHeight() <= TALLEST_WHOLE;
        long first = whole ? 0 : screen.firstRow();
        long end = whole ? screen.rows() : screen.endRow();
        double rowHeight = Math.max(1, Math.floor(screen.rowHeight()));
        return new GridGeometry(
                screen.size(),
                screen.columns(),
                screen.left(),
                screen.width(),
                (end - first) * rowHeight,
                rowHeight,
                first * rowHeight,
                screen.lane());
    }
}
