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
    static final double MARGIN = 16;
    static final double HEADING = 40;

    private static final double LEAST_WIDTH = 420;

    /** One heap as the screen lays it out. */
    public record Part(GridPicture picture, GridGeometry geometry) {}

    private record Drawn(GridPicture picture, FigureRows rows) {}

    private GridFigure() {}

    /** Each heap has its own legend, since each counts its own slots. */
    public static Figure of(List<Part> shown) {
        List<Drawn> parts = shown.stream()
                .map(part -> new Drawn(part.picture(), FigureRows.of(part.picture(), part.geometry())))
                .toList();
        double inner = parts.stream()
                .map(part -> part.rows().geometry())
                .mapToDouble(rows -> rows.left() + rows.width())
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
                    for (Drawn part : parts) {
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

    private static double heightOf(Drawn part, TextMetrics metrics, double room) {
        return HEADING + part.rows().height() + 6 + legendOf(part).heightOfRows(metrics, room) + MARGIN;
    }

    private static void paint(Surface on, Drawn part, double room) {
        GridGeometry rows = part.rows().geometry();
        String emptyRest = part.rows().emptyRest();
        Heap heap = part.picture().contents().heap();
        long first = rows.firstRow() * rows.columns();
        long end = Math.min(rows.size(), rows.endRow() * rows.columns());
        boolean isExcerpt = end - first < heap.size() && emptyRest.isEmpty();
        heading(on, heap, isExcerpt ? "Slots " + Words.span(first, end - 1) + " · " : "", room);
        on.placed(0, HEADING, 1, () -> part.picture().paint(on, rows, new SlotRaster()));
        if (!emptyRest.isEmpty()) {
            double y = HEADING + rows.height() + LegendPainter.LINE / 2;
            on.text(
                    Face.PLAIN,
                    emptyRest,
                    rows.left() + 2,
                    y,
                    Align.LEFT,
                    on.colors().muted());
        }
        legendOf(part).paintRows(on, 0, HEADING + part.rows().height() + 6, room);
    }

    private static LegendPainter legendOf(Drawn part) {
        return new LegendPainter(LegendEntry.of(part.picture().contents(), List.of(), OverlapMarks.NONE));
    }
}
