package org.descry.app.grid;

import static org.descry.model.text.Words.grouped;

import java.util.List;
import org.descry.app.picture.GridGeometry;

/** Chooses the columns and the cell size with which small heaps, one above the other, make the best use of a pane. */
final class CellFit {
    static final double WIDEST = 300;
    static final double TALLEST = 130;
    static final double LOWEST = 54;
    /** The room above each row for the bands of tables. */
    static final double LANE = 18;

    private static final double NARROWEST = 72;
    private static final double COMPACT_WIDTH = 48;
    private static final double COMPACT_HEIGHT = 32;
    private static final double RIGHT_MARGIN = 4;
    private static final double DIGIT_WIDTH = 6.5;
    /** Slot numbers are easier to read off 4, 8 or 16 columns, which is worth somewhat smaller cells. */
    private static final double POWER_OF_TWO_BONUS = 1.4;

    /**
     * A heap to lay out.
     *
     * @param needed how many of its first slots must show
     * @param compact whether it gets small cells, whatever the room
     */
    record Part(long slots, long needed, boolean lanes, boolean compact) {
        long rows(long columns) {
            return (needed + columns - 1) / columns;
        }

        double lane() {
            return lanes ? LANE : 0;
        }
    }

    private final List<Part> parts;
    private final double left;
    private final double room;
    private final long compactColumns;

    private CellFit(List<Part> parts, double width) {
        this.parts = parts;
        long largest = parts.stream().mapToLong(Part::slots).max().orElseThrow();
        left = gutter(largest);
        room = roomForCells(largest, width);
        compactColumns = Long.highestOneBit(Math.max(1, (long) (room / COMPACT_WIDTH)));
    }

    /** A geometry for each part, or none if they do not fit with labels. One part at least must not be compact. */
    static List<GridGeometry> of(List<Part> parts, double width, double height) {
        return new CellFit(parts, width).best(height);
    }

    static double gutter(long slots) {
        return Math.ceil(16 + DIGIT_WIDTH * grouped(slots - 1).length());
    }

    static double roomForCells(long slots, double width) {
        return Math.max(1, Math.floor(width - gutter(slots) - RIGHT_MARGIN));
    }

    private List<GridGeometry> best(double height) {
        List<GridGeometry> best = List.of();
        double bestScore = 0;
        for (long columns = (long) (room / NARROWEST); columns > 0; columns--) {
            double cellWidth = Math.min(WIDEST, Math.floor(room / columns));
            double tallest = Math.min(TALLEST, Math.max(LOWEST, Math.floor(0.9 * cellWidth)));
            double cellHeight = Math.min(tallest, heightPerRow(columns, height));
            double score = score(columns, cellWidth, cellHeight);
            if (cellHeight >= LOWEST && score > bestScore) {
                bestScore = score;
                best = laidOut(columns, cellWidth, cellHeight);
            }
        }
        return best;
    }

    private double heightPerRow(long columns, double height) {
        double free = height;
        long rows = 0;
        for (Part part : parts) {
            if (part.compact()) {
                free -= part.rows(compactColumns) * (COMPACT_HEIGHT + part.lane());
            } else {
                free -= part.rows(columns) * part.lane();
                rows += part.rows(columns);
            }
        }
        return Math.floor(free / rows);
    }

    /** The useful area of a cell, less for leaving the right of the pane empty. */
    private double score(long columns, double cellWidth, double cellHeight) {
        long longest = parts.stream()
                .filter(part -> !part.compact())
                .mapToLong(Part::slots)
                .max()
                .orElseThrow();
        double filled = Math.min(columns, longest) * cellWidth / room;
        boolean round = Long.bitCount(columns) == 1 && (columns >= 4 || columns >= longest);
        return Math.min(cellWidth, 2 * cellHeight) * cellHeight * Math.sqrt(filled) * (round ? POWER_OF_TWO_BONUS : 1);
    }

    private List<GridGeometry> laidOut(long columns, double cellWidth, double cellHeight) {
        return parts.stream()
                .map(part -> part.compact()
                        ? geometry(part, compactColumns, COMPACT_WIDTH, COMPACT_HEIGHT)
                        : geometry(part, columns, cellWidth, cellHeight))
                .toList();
    }

    private GridGeometry geometry(Part part, long columns, double cellWidth, double cellHeight) {
        long rows = part.rows(columns);
        double rowHeight = cellHeight + part.lane();
        long shown = Math.min(part.slots(), rows * columns);
        return new GridGeometry(shown, columns, left, columns * cellWidth, rows * rowHeight, rowHeight, 0, part.lane());
    }
}
