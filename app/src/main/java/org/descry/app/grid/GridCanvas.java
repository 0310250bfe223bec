package org.descry.app.grid;

import org.descry.app.drawing.Point;
import org.descry.app.picture.Detail;
import org.descry.app.picture.GridGeometry;
import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The picture of the grid: row indices, slots and the selection. */
final class GridCanvas extends CanvasPane {
    private static final double LEAST_LABEL_SPACING = 16;
    private static final double LEAST_RING = 15;

    private final GridViewModel model;
    private final SlotRaster raster = new SlotRaster();
    private @Nullable SlotRange landing;

    GridCanvas(GridViewModel model, ObservableValue<Palette> palette) {
        super(palette);
        this.model = model;
        canvas().setId("grid");
        canvas().setFocusTraversable(true);
        canvas().setAccessibleRole(AccessibleRole.TEXT);
        canvas().setAccessibleRoleDescription("descriptor heap grid");
        canvas().setAccessibleHelp(
                        "Arrow keys select a slot, Shift extends, Enter edits, plus and minus zoom, 0 fits.");
        canvas().focusedProperty().addListener((property, old, now) -> repaint());
        model.picture().subscribe(() -> {
            canvas().setAccessibleText(spoken());
            repaint();
        });
    }

    @Override
    public void resize(double width, double height) {
        super.resize(width, height);
        model.resize(width, height);
    }

    /** Marks where dragged slots would land. */
    void showLanding(@Nullable SlotRange range) {
        landing = range;
        repaint();
    }

    /** The slot that a point means, or -1. Where slots share a pixel or lie under a marker, it is the notable one. */
    long pick(double x, double y) {
        GridGeometry geometry = model.geometry();
        HeapContents contents = model.contentsProperty().get();
        if (geometry == null || contents == null) {
            return -1;
        }
        long marked = Detail.of(geometry.cellWidth()) == Detail.PIXELS ? raster.markedAt(x, y) : -1;
        if (marked >= 0 && marked < geometry.size()) {
            return marked;
        }
        long slot = geometry.slotAt(x, y);
        if (slot < 0 || geometry.cellWidth() >= 1) {
            return slot;
        }
        return contents.mostNotable(geometry.slotNearest(x - 1, y), geometry.slotNearest(x + 1, y) + 1);
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        GridGeometry geometry = model.geometry();
        HeapContents contents = model.contentsProperty().get();
        if (geometry == null || contents == null) {
            return;
        }
        paintGutter(g, colors, geometry);
        if (Detail.of(geometry.cellWidth()) == Detail.PIXELS) {
            raster.draw(g, contents, geometry, colors);
        } else {
            new CellPainter(g, colors, contents, geometry).paint();
        }
        TableBands tables = model.tablesProperty().get();
        if (tables != null) {
            new BandPainter(g, colors, tables, geometry).paint();
        }
        SlotRange selected = model.selected();
        if (selected != null && selected.count() > 1) {
            paintRange(g, colors.accent(), geometry, selected);
        }
        if (landing != null) {
            paintRange(g, colors.text(), geometry, landing);
        }
        if (selected != null || canvas().isFocused()) {
            paintFocus(g, colors, geometry, selected);
        }
    }

    private static void paintGutter(GraphicsContext g, Palette colors, GridGeometry geometry) {
        long step = 1;
        while (step * geometry.rowHeight() < (step == 1 ? LEAST_LABEL_SPACING : 2 * LEAST_LABEL_SPACING)) {
            step *= 2;
        }
        for (long row = geometry.firstRow() / step * step; row < geometry.endRow(); row += step) {
            double y = geometry.y(row);
            if (step > 1) {
                g.setFill(colors.border());
                g.fillRect(geometry.left() - 6, y, 5, 1);
            }
            y += step > 1 ? 5 : geometry.rowHeight() / 2;
            if (y < 4 || y > geometry.height() - 4) {
                continue;
            }
            Lettering.PLAIN.draw(
                    g, grouped(row * geometry.columns()), geometry.left() - 8, y, TextAlignment.RIGHT, colors.muted());
        }
    }

    private static void paintRange(GraphicsContext g, Color color, GridGeometry geometry, SlotRange range) {
        long columns = geometry.columns();
        long endRow = Math.min(geometry.endRow(), range.last() / columns + 1);
        g.setFill(color.deriveColor(0, 1, 1, 0.25));
        for (long row = Math.max(geometry.firstRow(), range.first() / columns); row < endRow; row++) {
            double from = geometry.x(Math.max(0, range.first() - row * columns));
            double to = geometry.x(Math.min(columns, range.last() + 1 - row * columns));
            g.fillRect(from, geometry.y(row), Math.max(1, to - from), geometry.rowHeight());
        }
    }

    /** With nothing selected, a dashed ring shows where the keyboard would start. */
    private void paintFocus(GraphicsContext g, Palette colors, GridGeometry geometry, @Nullable SlotRange selected) {
        Point centre =
                geometry.centre(selected == null ? geometry.firstRow() * geometry.columns() : selected.focus());
        double width = Math.max(LEAST_RING, geometry.cellWidth() - 2);
        double height = Math.max(LEAST_RING, geometry.rowHeight() - geometry.lane() - 2);
        double x = Math.rint(centre.x() - width / 2);
        double y = Math.rint(centre.y() - height / 2);
        if (y < -height || y > getHeight()) {
            return;
        }
        if (Detail.of(geometry.cellWidth()).compareTo(Detail.PLAIN) >= 0) {
            g.setStroke(colors.background());
            g.setLineWidth(4);
            g.strokeRoundRect(x, y, width, height, 8, 8);
        }
        if (selected == null) {
            g.setLineDashes(3, 5);
        }
        g.setStroke(canvas().isFocused() ? colors.accent() : colors.text());
        g.setLineWidth(canvas().isFocused() ? 3 : 2);
        g.strokeRoundRect(x, y, width, height, 8, 8);
    }

    private String spoken() {
        Heap heap = model.heapProperty().get();
        SlotRange selected = model.selected();
        if (heap == null || selected == null) {
            return heap == null ? "No heap" : "Heap " + heap.name() + ", no slot selected";
        }
        String range = selected.count() == 1 ? "" : counted(selected.count(), "slot") + " selected\n";
        return range + details(heap, selected.focus());
    }

    String details(Heap heap, long slot) {
        TableBands tables = model.tablesProperty().get();
        HeapContents contents = model.contentsProperty().get();
        SlotsInFlight inFlight = contents == null ? null : contents.inFlight();
        String flight = inFlight == null ? "" : inFlight.describe(slot);
        return SlotText.details(heap, slot)
                + (flight.isEmpty() ? "" : "\nIn flight " + flight)
                + (tables == null
                        ? ""
                        : tables.describe(slot).stream()
                                .map(line -> "\n" + line)
                                .collect(Collectors.joining()));
    }
}
