package org.descry.app.picture;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.app.drawing.TextMetrics;

/** Lays out a legend: in one line for the screen, or in as many as it takes for a figure. */
public record LegendPainter(List<LegendEntry> entries) {
    static final double LINE = 20;

    private static final double TEXT_GAP = 5;
    private static final double ENTRY_GAP = 12;
    private static final double LONGEST_BRIEF = 120;
    private static final double LONGEST_FULL = 260;

    /** Shortens the entries to fit, and then leaves out colours from the end. */
    public void paintLine(Surface on, double left, double y, double room) {
        List<LegendEntry> colors =
                new ArrayList<>(entries.stream().filter(LegendEntry::isColor).toList());
        List<LegendEntry> marks = entries.stream().filter(it -> !it.isColor()).toList();
        boolean fullMarks = widthOf(on, entries, true) - ENTRY_GAP <= room;
        double forColors = room + ENTRY_GAP - widthOf(on, marks, fullMarks);
        boolean full = widthOf(on, colors, true) <= forColors;
        int all = colors.size();
        String more = "";
        while (!colors.isEmpty() && widthOf(on, colors, full) + on.width(Face.PLAIN, more) > forColors) {
            colors.remove(colors.size() - 1);
            more = "and more    ";
        }
        double x = left;
        for (LegendEntry entry : colors) {
            x = paint(on, entry, full, x, y);
        }
        if (colors.size() < all && !colors.isEmpty()) {
            on.text(Face.PLAIN, more.strip(), x, y, Align.LEFT, on.colors().muted());
            x += on.width(Face.PLAIN, more);
        }
        for (LegendEntry entry : marks) {
            x = paint(on, entry, fullMarks, x, y);
        }
    }

    /** Spells out every entry, in rows from {@code top} down. */
    public void paintRows(Surface on, double left, double top, double room) {
        double y = top + LINE / 2;
        for (List<LegendEntry> row : rows(on, room)) {
            double x = left;
            for (LegendEntry entry : row) {
                x = paint(on, entry, true, x, y);
            }
            y += LINE;
        }
    }

    public double heightOfRows(TextMetrics metrics, double room) {
        return rows(metrics, room).size() * LINE;
    }

    private List<List<LegendEntry>> rows(TextMetrics metrics, double room) {
        List<List<LegendEntry>> rows = new ArrayList<>();
        double left = 0;
        for (LegendEntry entry : entries) {
            double wide = widthOf(metrics, List.of(entry), true);
            if (wide > left) {
                rows.add(new ArrayList<>());
                left = room + ENTRY_GAP;
            }
            rows.get(rows.size() - 1).add(entry);
            left -= wide;
        }
        return rows;
    }

    /** Returns where the next entry starts. */
    private static double paint(Surface on, LegendEntry entry, boolean full, double x, double y) {
        entry.sample().accept(on, new Point(x + LegendEntry.SAMPLE / 2, y));
        Rgba color = entry.isColor() ? on.colors().muted() : on.colors().text();
        on.text(Face.PLAIN, text(on, entry, full), x + LegendEntry.SAMPLE + TEXT_GAP, y, Align.LEFT, color);
        return x + widthOf(on, List.of(entry), full);
    }

    private static double widthOf(TextMetrics metrics, List<LegendEntry> some, boolean full) {
        return some.stream()
                .mapToDouble(entry -> Math.ceil(metrics.width(Face.PLAIN, text(metrics, entry, full))))
                .map(text -> LegendEntry.SAMPLE + TEXT_GAP + text + ENTRY_GAP)
                .sum();
    }

    private static String text(TextMetrics metrics, LegendEntry entry, boolean full) {
        return metrics.fittedInMiddle(
                Face.PLAIN, full ? entry.full() : entry.brief(), full ? LONGEST_FULL : LONGEST_BRIEF);
    }
}
