package org.descry.app.compare;

import java.util.List;
import org.descry.app.compare.CompareViewModel.Comparison;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.app.drawing.TextMetrics;
import org.descry.app.footprint.Side;

/** A comparison to copy or save: its sentence and picture, and under them the table of members. */
final class ComparisonFigure {
    private static final double MARGIN = 12;
    private static final double PADDING = 6;
    private static final double LINE = 15;
    private static final double TAG = 14;

    private final Comparison comparison;
    private final double column;

    private ComparisonFigure(Comparison comparison, double width) {
        this.comparison = comparison;
        column = Math.floor((width - 2 * MARGIN) / 3);
    }

    /** The size is that of the footprints on the screen. */
    static Figure of(Comparison comparison, double width, double height) {
        Figure above = comparison.picture().figure(width, height);
        ComparisonFigure table = new ComparisonFigure(comparison, above.width());
        return new Figure(
                above.title(),
                above.width(),
                metrics -> above.height().applyAsDouble(metrics) + table.height(metrics) + MARGIN,
                on -> {
                    above.painter().accept(on);
                    on.placed(MARGIN, above.height().applyAsDouble(on), 1, () -> table.paint(on));
                });
    }

    private double height(TextMetrics metrics) {
        return LINE
                + heightOf(metrics, kinds())
                + comparison.rows().stream()
                        .mapToDouble(row -> heightOf(metrics, row.cells()))
                        .sum();
    }

    private void paint(Surface on) {
        ColorScheme colors = on.colors();
        double y = LINE + heightOf(on, kinds());
        on.fillRect(0, 0, 3 * column, y, colors.inset());
        double middle = (PADDING + LINE) / 2;
        on.text(Face.BOLD, comparison.summary(), PADDING, middle, Align.LEFT, colors.text());
        heading(on, Side.A, comparison.names().get(0), column + PADDING, middle);
        heading(on, Side.B, comparison.names().get(1), 2 * column + PADDING, middle);
        write(on, kinds(), LINE, colors.text());
        for (MemberRow row : comparison.rows()) {
            double high = heightOf(on, row.cells());
            if (row.differs() && !row.isOneSided()) {
                on.fillRect(0, y, 3 * column, high, colors.tint(colors.warning(), 0.16));
            }
            on.fillRect(0, y + high - 1, 3 * column, 1, colors.tint(colors.border(), 0.6));
            write(on, row.cells(), y, row.differs() ? colors.text() : colors.muted());
            y += high;
        }
    }

    private void heading(Surface on, Side side, String name, double x, double y) {
        ColorScheme colors = on.colors();
        on.fillRect(x, Math.rint(y - TAG / 2), TAG, TAG, side.color(colors));
        on.text(Face.BOLD, side.name(), x + TAG / 2, y, Align.CENTER, colors.background());
        String fitted = on.fittedInMiddle(Face.BOLD, name, column - TAG - 3 * PADDING);
        on.text(Face.BOLD, fitted, x + TAG + PADDING, y, Align.LEFT, colors.text());
    }

    private List<String> kinds() {
        return List.of("", comparison.kinds().get(0), comparison.kinds().get(1));
    }

    private void write(Surface on, List<String> cells, double top, Rgba color) {
        for (int i = 0; i < cells.size(); i++) {
            double y = top + (PADDING + LINE) / 2;
            for (String line : lines(on, cells.get(i))) {
                on.text(Face.PLAIN, line, i * column + PADDING, y, Align.LEFT, color);
                y += LINE;
            }
        }
    }

    private double heightOf(TextMetrics metrics, List<String> cells) {
        int lines = cells.stream().mapToInt(cell -> lines(metrics, cell).size()).reduce(1, Math::max);
        return lines * LINE + PADDING;
    }

    /** A file has no tooltips, so a long value wraps. */
    private List<String> lines(TextMetrics metrics, String cell) {
        return metrics.wrapped(Face.PLAIN, cell, column - 2 * PADDING);
    }
}
