package org.descry.app.grid;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.descry.app.ui.Palette;
import org.descry.model.state.slot.SlotSummary;
import org.jspecify.annotations.Nullable;

/**
 * Slots that are too small to draw one by one. Each pixel shows the strongest look among its slots, and those that need
 * attention get a marker. The picture is kept until the geometry, the contents or the palette change.
 */
final class SlotRaster {
    private static final int MARKER = 11;
    private static final int MARKER_SPACING = 14;
    private static final int LEAST_LIT_SIZE = 4;
    private static final int LEAST_CELL_WITH_GAP = 4;

    private record Source(HeapContents contents, GridGeometry geometry, Palette palette) {}

    private record Marker(long slot, byte look, Point2D centre) {}

    private record Patch(int x, int y, int color) {}

    private final Map<Integer, Marker> markers = new HashMap<>();
    private @Nullable Source source;
    private @Nullable PixelBuffer<IntBuffer> buffer;
    private @Nullable WritableImage image;
    private int[] pixels = new int[0];
    private int width;
    private int height;

    void draw(GraphicsContext g, HeapContents contents, GridGeometry geometry, Palette palette) {
        Source wanted = new Source(contents, geometry, palette);
        if (!wanted.equals(source)) {
            source = wanted;
            bufferFor(geometry).updateBuffer(unused -> {
                render(contents, geometry, palette);
                return null;
            });
        }
        g.setImageSmoothing(false);
        g.drawImage(image, geometry.left(), 0);
        g.setFill(palette.background());
        for (Marker marker : markers.values().stream()
                .sorted(Comparator.comparing(Marker::look))
                .toList()) {
            double x = marker.centre().getX();
            double y = marker.centre().getY();
            g.fillOval(x - MARKER / 2.0 - 1, y - MARKER / 2.0 - 1, MARKER + 2, MARKER + 2);
            palette.drawGlyph(g, SlotSummary.state(marker.look()), x, y, MARKER);
        }
    }

    /** The slot whose marker is at this point in the latest picture, or -1. */
    long markedAt(double x, double y) {
        return markers.values().stream()
                .filter(marker -> marker.centre().distance(x, y) <= MARKER / 2.0 + 1)
                .min(Comparator.comparingDouble(marker -> marker.centre().distance(x, y)))
                .map(Marker::slot)
                .orElse(-1L);
    }

    private PixelBuffer<IntBuffer> bufferFor(GridGeometry geometry) {
        int wide = Math.max(1, (int) geometry.width());
        int high = Math.max(1, (int) geometry.height());
        if (buffer == null || wide != width || high != height) {
            width = wide;
            height = high;
            pixels = new int[width * height];
            buffer = new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
            image = new WritableImage(buffer);
        }
        return buffer;
    }

    private void render(HeapContents contents, GridGeometry geometry, Palette palette) {
        Arrays.fill(pixels, 0);
        markers.clear();
        int[] plain = colors(palette, 1);
        int[] bright = plain.clone();
        bright[SlotSummary.EMPTY] = argb(CellPainter.litEmpty(palette));
        int[] unlit = contents.dimsUnlit() ? colors(palette, CellPainter.DIMMED) : plain;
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
                byte look = contents.heap().strongestSummary(first, end);
                int x = edges[run];
                boolean isLit = contents.isLit(first, end);
                if (lines > 0) {
                    Arrays.fill(pixels, line + x, line + edges[run + 1] - gap, (isLit ? bright : unlit)[look]);
                }
                if (isLit && !afterLit && gap == 0) {
                    lit.add(new Patch(x - 1, top - 1, bright[look]));
                }
                afterLit = isLit;
                if (HeapContents.needsAttention(look)) {
                    int block = (Math.max(0, top) / MARKER_SPACING) * width + x / MARKER_SPACING;
                    Marker rival = markers.get(block);
                    if (rival == null || rival.look() < look) {
                        markers.put(block, marker(geometry, contents.mostNotable(first, end), look));
                    }
                }
            }
            for (int copy = 1; copy < lines; copy++) {
                System.arraycopy(pixels, line, pixels, line + copy * width, width);
            }
        }
        lit.forEach(it -> fill(it.x(), it.y(), it.x() + LEAST_LIT_SIZE, it.y() + LEAST_LIT_SIZE, it.color()));
    }

    private Marker marker(GridGeometry geometry, long slot, byte look) {
        Point2D centre = geometry.centre(slot);
        double margin = MARKER / 2.0;
        double x = Math.min(centre.getX(), geometry.left() + width - 2);
        return new Marker(slot, look, new Point2D(x, Math.max(margin, Math.min(height - margin, centre.getY()))));
    }

    private void fill(int left, int top, int right, int bottom, int color) {
        for (int y = Math.max(0, top); y < Math.min(height, bottom); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, right); x++) {
                pixels[y * width + x] = color;
            }
        }
    }

    private static int[] colors(Palette palette, double strength) {
        int[] argb = new int[SlotSummary.LIMIT];
        for (int look = 0; look < argb.length; look++) {
            argb[look] = argb(palette.inset().interpolate(CellPainter.solid(palette, look), strength));
        }
        return argb;
    }

    private static int argb(Color color) {
        return 0xff << 24 | channel(color.getRed()) << 16 | channel(color.getGreen()) << 8 | channel(color.getBlue());
    }

    private static int channel(double value) {
        return (int) Math.round(value * 255);
    }
}
