package org.descry.app.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Surface;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/**
 * Slots that are too small to draw one by one. Each pixel shows the strongest summary among its slots, and those that need
 * attention get a marker. The picture is kept until the geometry, the contents or the colours change.
 */
public final class SlotRaster {
    private static final int MARKER = 11;
    private static final int MARKER_SPACING = 14;
    private static final int LEAST_LIT_SIZE = 4;
    private static final int LEAST_CELL_WITH_GAP = 4;
    /** More runs in flight than this show well enough by their stripes. */
    private static final int MOST_RUNS_MARKED = 32;

    private record Source(HeapContents contents, GridGeometry geometry, ColorScheme colors) {}

    private record Marker(long slot, byte summary, Point centre) {}

    private record Patch(int x, int y, int color) {}

    private final Map<Integer, Marker> markers = new HashMap<>();
    private @Nullable Source source;
    private Bitmap bitmap = new Bitmap(1, 1);
    private int[] pixels = bitmap.argb();
    private int width = 1;
    private int height = 1;

    public void draw(Surface on, HeapContents contents, GridGeometry geometry) {
        Source wanted = new Source(contents, geometry, on.colors());
        if (!wanted.equals(source)) {
            source = wanted;
            resize(Math.max(1, (int) geometry.width()), Math.max(1, (int) geometry.height()));
            render(contents, geometry, on.colors());
            bitmap.changed();
        }
        on.bitmap(bitmap, geometry.left(), 0);
        for (Marker marker : markers.values().stream()
                .sorted(Comparator.comparing(Marker::summary))
                .toList()) {
            double x = marker.centre().x();
            double y = marker.centre().y();
            on.fillCircle(x, y, MARKER / 2.0 + 1, on.colors().background());
            if (HeapContents.needsAttention(marker.summary())) {
                CellPainter.glyph(on, contents, marker.slot(), marker.centre(), MARKER);
            } else {
                FlightMarks.drawHourglass(on, x, y, MARKER);
            }
        }
    }

    /** The slot whose marker is at this point in the latest picture, or -1. */
    public long markedAt(double x, double y) {
        return markers.values().stream()
                .filter(marker -> marker.centre().distance(x, y) <= MARKER / 2.0 + 1)
                .min(Comparator.comparingDouble(marker -> marker.centre().distance(x, y)))
                .map(Marker::slot)
                .orElse(-1L);
    }

    private void resize(int wide, int high) {
        if (wide != width || high != height) {
            width = wide;
            height = high;
            bitmap = new Bitmap(width, height);
            pixels = bitmap.argb();
        }
    }

    private void render(HeapContents contents, GridGeometry geometry, ColorScheme colors) {
        Arrays.fill(pixels, 0);
        markers.clear();
        int[] plain = table(contents.coloring(), colors, 1);
        int[] bright = plain.clone();
        bright[SlotSummary.EMPTY] = CellPainter.litEmpty(colors).argb();
        int[] unlit = contents.dimsUnlit() ? table(contents.coloring(), colors, CellPainter.DIMMED) : plain;
        long columns = geometry.columns();
        int runs = (int) Math.min(columns, width);
        int gap = Math.min(geometry.cellWidth(), geometry.rowHeight()) >= LEAST_CELL_WITH_GAP ? 1 : 0;
        List<Patch> lit = new ArrayList<>();
        // Where each run starts, in slots and in pixels. Dividing costs more than all else in the loop.
        long[] starts =
                LongStream.rangeClosed(0, runs).map(run -> run * columns / runs).toArray();
        int[] edges =
                IntStream.rangeClosed(0, runs).map(run -> run * width / runs).toArray();
        for (long row = geometry.firstRow(); row < geometry.endRow(); row++) {
            int top = (int) Math.floor(geometry.y(row));
            int bottom = (int) Math.floor(geometry.y(row + 1));
            int line = Math.max(0, top) * width;
            int lines = Math.min(height, bottom - gap) - Math.max(0, top);
            boolean afterLit = false;
            for (int run = 0; run < runs; run++) {
                long first = row * columns + starts[run];
                long end = Math.min(geometry.size(), row * columns + starts[run + 1]);
                if (first >= end) {
                    break;
                }
                byte summary = contents.heap().strongestSummary(first, end);
                int look = summary == SlotSummary.EMPTY
                        ? summary
                        : contents.shade(first, end) * SlotSummary.LIMIT + summary;
                int x = edges[run];
                boolean isLit = contents.isLit(first, end);
                if (lines > 0) {
                    Arrays.fill(pixels, line + x, line + edges[run + 1] - gap, (isLit ? bright : unlit)[look]);
                }
                if (isLit && !afterLit && gap == 0) {
                    lit.add(new Patch(x - 1, top - 1, bright[look]));
                }
                afterLit = isLit;
                if (HeapContents.needsAttention(summary)) {
                    int block = blockAt(x, top);
                    Marker rival = markers.get(block);
                    if (rival == null || rival.summary() < summary) {
                        markers.put(block, marker(geometry, contents.mostNotable(first, end), summary));
                    }
                }
            }
            for (int copy = 1; copy < lines; copy++) {
                System.arraycopy(pixels, line, pixels, line + copy * width, width);
            }
        }
        lit.forEach(it -> fill(it.x(), it.y(), it.x() + LEAST_LIT_SIZE, it.y() + LEAST_LIT_SIZE, it.color()));
        SlotSet inFlight = contents.inFlight();
        if (inFlight != null) {
            stripe(inFlight, geometry, colors);
            markRuns(inFlight, geometry);
        }
    }

    private void stripe(SlotSet inFlight, GridGeometry geometry, ColorScheme colors) {
        int color = FlightMarks.color(colors).argb();
        int edge = colors.background().argb();
        long columns = geometry.columns();
        for (long row = geometry.firstRow(); row < geometry.endRow(); row++) {
            int top = Math.max(0, (int) Math.floor(geometry.y(row)));
            int bottom = Math.min(height, (int) Math.floor(geometry.y(row + 1)));
            long base = row * columns;
            for (long slot = inFlight.firstIn(base, base + columns); slot >= 0; ) {
                long end = Math.min(columns, inFlight.runEnd(slot) - base);
                int left = (int) ((slot - base) * width / columns);
                int right = Math.max(left + 1, (int) (end * width / columns));
                for (int y = top; y < bottom; y++) {
                    for (int x = left; x < right; x++) {
                        int stripe = FlightMarks.stripeAt(x, y, color, edge);
                        pixels[y * width + x] = stripe == 0 ? pixels[y * width + x] : stripe;
                    }
                }
                slot = inFlight.firstIn(base + Math.max(end, right * columns / width), base + columns);
            }
        }
    }

    /** A run of a few pixels is too small to show stripes, so it gets a marker where no other is. */
    private void markRuns(SlotSet inFlight, GridGeometry geometry) {
        if (inFlight.startsOfRuns().size() > MOST_RUNS_MARKED) {
            return;
        }
        for (long slot : inFlight.startsOfRuns()) {
            long row = slot / geometry.columns();
            double area = (inFlight.runEnd(slot) - slot) * geometry.cellWidth() * geometry.rowHeight();
            if (row >= geometry.firstRow()
                    && row < geometry.endRow()
                    && (area < MARKER * MARKER || geometry.rowHeight() < LEAST_CELL_WITH_GAP)) {
                Marker marker = marker(geometry, slot, SlotSummary.EMPTY);
                int x = (int) (geometry.x(slot % geometry.columns()) - geometry.left());
                markers.putIfAbsent(blockAt(x, (int) geometry.y(row)), marker);
            }
        }
    }

    /** Each block of pixels has room for one marker. */
    private int blockAt(int x, int y) {
        return (Math.max(0, y) / MARKER_SPACING) * width + x / MARKER_SPACING;
    }

    private Marker marker(GridGeometry geometry, long slot, byte summary) {
        Point centre = geometry.centre(slot);
        double margin = MARKER / 2.0;
        double x = Math.min(centre.x(), geometry.left() + width - 2);
        return new Marker(slot, summary, new Point(x, Math.max(margin, Math.min(height - margin, centre.y()))));
    }

    private void fill(int left, int top, int right, int bottom, int color) {
        for (int y = Math.max(0, top); y < Math.min(height, bottom); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, right); x++) {
                pixels[y * width + x] = color;
            }
        }
    }

    /** The colour of each summary, for one shade after another. */
    private static int[] table(Coloring coloring, ColorScheme colors, double strength) {
        int[] argb = new int[SlotSummary.LIMIT * (1 + Coloring.SHADES)];
        Arrays.setAll(
                argb,
                look -> colors.inset()
                        .mixed(coloring.solid(colors, look % SlotSummary.LIMIT, look / SlotSummary.LIMIT), strength)
                        .argb());
        return argb;
    }
}
