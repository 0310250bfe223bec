package org.descry.app.picture;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Surface;
import org.descry.app.drawing.TextMetrics;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Replay;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** Every heap of a layout in one figure, with a legend and the problems. Runs of slots that are alike share a cell. */
public final class LayoutFigure {
    private static final double MARGIN = GridFigure.MARGIN;
    private static final int COLUMNS = 8;
    private static final double CELL_WIDTH = 136;
    private static final double CELL_HEIGHT = 92;
    /** For a row in which no cell has a view to describe. */
    private static final double LOW_CELL_HEIGHT = 56;

    private static final double LANE = 18;
    private static final double INNER = COLUMNS * CELL_WIDTH;

    private record Row(List<SlotRun> runs, double lane, double cellHeight) {}

    private record Sheet(HeapContents contents, @Nullable HeapTables tables, List<Row> rows) {
        double height() {
            return GridFigure.HEADING
                    + rows.stream()
                            .mapToDouble(row -> row.lane() + row.cellHeight())
                            .sum()
                    + MARGIN;
        }
    }

    private final List<Sheet> sheets = new ArrayList<>();
    private final LegendPainter legend;
    private final ProblemLines problems;

    private LayoutFigure(Replay replay, Progress progress) {
        List<Heap> heaps = replay.state().heaps().stream()
                .filter(heap -> heap.stage() == null || heap.used() > 0)
                .toList();
        Map<Heap, HeapTables> tables = HeapTables.ofLastDraws(replay);
        InFlight inFlight = replay.state().commands().inFlight();
        for (Heap heap : heaps) {
            progress.reached(sheets.size(), heaps.size());
            SlotSet running = inFlight.hasQueues() ? SlotSet.of(inFlight.runningRanges(heap, replay.shown())) : null;
            HeapContents contents = new HeapContents(heap, null, null, running, Coloring.BY_KIND);
            sheets.add(new Sheet(contents, tables.get(heap), rowsOf(heap, tables.get(heap))));
        }
        legend = new LegendPainter(entries());
        problems = new ProblemLines(replay.steps());
    }

    public static Figure of(Replay replay, Progress progress) {
        LayoutFigure figure = new LayoutFigure(replay, progress);
        return new Figure("Descriptor heaps", INNER + 2 * MARGIN, figure::height, figure::paint);
    }

    private static List<Row> rowsOf(Heap heap, @Nullable HeapTables tables) {
        List<HeapTables.Band> bands = tables == null ? List.of() : tables.bands();
        NavigableSet<Long> cuts = new TreeSet<>();
        bands.forEach(band -> cuts.addAll(List.of(band.first(), band.end())));
        List<SlotRun> runs = SlotRun.of(heap, cuts);
        List<Row> rows = new ArrayList<>();
        for (int start = 0; start < runs.size(); start += COLUMNS) {
            List<SlotRun> row = runs.subList(start, Math.min(runs.size(), start + COLUMNS));
            long end = row.get(row.size() - 1).end();
            boolean banded = bands.stream()
                    .anyMatch(band ->
                            band.first() < end && band.end() > row.get(0).first());
            boolean describes = row.stream().anyMatch(run -> run.count() == 1 && run.summary() != SlotSummary.EMPTY);
            rows.add(new Row(row, banded ? LANE : 0, describes ? CELL_HEIGHT : LOW_CELL_HEIGHT));
        }
        return rows;
    }

    private List<LegendEntry> entries() {
        Set<DescriptorKind> kinds = EnumSet.noneOf(DescriptorKind.class);
        Set<SlotState> states = EnumSet.noneOf(SlotState.class);
        boolean early = false;
        boolean running = false;
        for (Sheet sheet : sheets) {
            Heap heap = sheet.contents().heap();
            long tooEarly = sheet.contents().countTooEarly();
            kinds.addAll(heap.kinds());
            Stream.of(SlotState.NULL, SlotState.WARNING, SlotState.STALE, SlotState.FAULTY)
                    .filter(state -> heap.count(state) > (state == SlotState.FAULTY ? tooEarly : 0))
                    .forEach(states::add);
            early |= tooEarly != 0;
            running |= sheet.contents().isInFlight(0, heap.size());
        }
        List<LegendEntry> entries = new ArrayList<>();
        kinds.forEach(kind -> entries.add(LegendEntry.kind(kind)));
        states.forEach(state -> entries.add(LegendEntry.state("", state)));
        if (early) {
            entries.add(LegendEntry.tooEarly(""));
        }
        if (running) {
            entries.add(LegendEntry.inFlight(""));
        }
        return entries;
    }

    private double legendTop() {
        return MARGIN
                + (sheets.isEmpty()
                        ? LegendPainter.LINE
                        : sheets.stream().mapToDouble(Sheet::height).sum());
    }

    private double height(TextMetrics metrics) {
        return legendTop() + legend.heightOfRows(metrics, INNER) + problems.height(metrics, INNER) + MARGIN;
    }

    private void paint(Surface on) {
        if (sheets.isEmpty()) {
            on.text(
                    Face.LARGE,
                    "This layout has no heaps or views.",
                    MARGIN,
                    MARGIN + 8,
                    Align.LEFT,
                    on.colors().muted());
        }
        double y = MARGIN;
        for (Sheet sheet : sheets) {
            on.placed(MARGIN, y, 1, () -> paint(on, sheet));
            y += sheet.height();
        }
        legend.paintRows(on, MARGIN, legendTop(), INNER);
        problems.paint(on, MARGIN, legendTop() + legend.heightOfRows(on, INNER), INNER);
    }

    private static void paint(Surface on, Sheet sheet) {
        GridFigure.heading(on, sheet.contents().heap(), "", INNER);
        HeapTables tables = sheet.tables();
        double y = GridFigure.HEADING;
        for (Row row : sheet.rows()) {
            double x = -2;
            for (SlotRun run : row.runs()) {
                if (tables != null) {
                    lane(on, tables, run, new Box(x, y, CELL_WIDTH, LANE));
                }
                Box box = new Box(x, y + row.lane(), CELL_WIDTH, row.cellHeight()).inset(2);
                on.titled(() -> title(run), () -> cell(on, sheet.contents(), run, box));
                x += CELL_WIDTH;
            }
            y += row.lane() + row.cellHeight();
        }
    }

    private static void lane(Surface on, HeapTables tables, SlotRun run, Box lane) {
        for (HeapTables.Band band : tables.bands()) {
            long first = Math.max(band.first(), run.first());
            long end = Math.min(band.end(), run.end());
            if (first < end) {
                new BandPainter(on, tables).paintLane(band, lane, first, end);
            }
        }
    }

    private static void cell(Surface on, HeapContents contents, SlotRun run, Box box) {
        CellPainter cells = new CellPainter(on, contents);
        if (run.count() == 1) {
            cells.cell(Detail.LABELLED, box, run.first());
            return;
        }
        boolean empty = run.summary() == SlotSummary.EMPTY;
        boolean calmMix = run.mixed() && !HeapContents.needsAttention(run.summary());
        cells.card(box, calmMix ? SlotSummary.EMPTY : run.summary(), run.first(), run.end());
        ColorScheme colors = on.colors();
        double x = box.x() + 6;
        double pitch = Math.min(18, (box.height() - 8) / 3);
        double y = box.y() + 11;
        on.text(empty ? Face.PLAIN : Face.BOLD, what(run), x, y, Align.LEFT, empty ? colors.muted() : colors.text());
        if (!run.name().isEmpty()) {
            y += pitch;
            on.text(
                    Face.PLAIN,
                    on.fittedInMiddle(Face.PLAIN, run.name(), box.width() - 9),
                    x,
                    y,
                    Align.LEFT,
                    colors.text());
        }
        on.text(Face.SMALL, slots(run), x, y + pitch, Align.LEFT, colors.muted());
        if (!empty) {
            long notable = contents.mostNotable(run.first(), run.end());
            CellPainter.glyph(on, contents, notable, new Point(box.right() - 11, box.y() + 11), 12);
        }
    }

    private static String title(SlotRun run) {
        SlotState state = SlotSummary.state(run.summary());
        return (slots(run) + ": " + what(run) + " " + run.name()).strip()
                + (state == SlotState.EMPTY ? "" : ", " + HeapText.state(state));
    }

    private static String slots(SlotRun run) {
        return grouped(run.first()) + (run.count() == 1 ? "" : "–" + grouped(run.end() - 1));
    }

    private static String what(SlotRun run) {
        String kind = run.mixed() ? "mixed" : SlotSummary.kind(run.summary()).noun();
        return (run.summary() == SlotSummary.EMPTY ? "empty" : kind)
                + (run.count() == 1 ? "" : " × " + grouped(run.count()));
    }
}
