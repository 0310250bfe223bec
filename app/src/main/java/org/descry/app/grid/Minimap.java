package org.descry.app.grid;

import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseEvent;
import org.descry.app.picture.Detail;
import org.descry.app.picture.GridGeometry;
import org.descry.app.picture.HeapContents;
import org.descry.app.picture.SlotRaster;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.CanvasSurface;
import org.descry.app.ui.Palette;

/** The whole heap in a strip, with the part that the grid shows. Pressing or dragging scrolls there. */
final class Minimap extends CanvasPane {
    private static final double WIDTH = 52;
    private static final double MARGIN = 6;
    private static final double TALLEST_ROW = 10;
    private static final double LEAST_WINDOW = 6;

    private final GridViewModel model;
    private final SlotRaster raster = new SlotRaster();

    Minimap(GridViewModel model, ObservableValue<Palette> palette) {
        super(palette);
        this.model = model;
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        setId("minimap");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Map of the whole heap");
        setOnMousePressed(event -> scrollTo(event, raster.markedAt(event.getX(), event.getY())));
        setOnMouseDragged(event -> scrollTo(event, -1));
        setOnScroll(event -> model.scrollBy(-event.getDeltaY()));
        model.picture().subscribe(this::repaint);
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        GridGeometry grid = model.geometry();
        HeapContents contents = model.contentsProperty().get();
        // A heap whose cells are all on screen needs no map.
        if (grid == null
                || contents == null
                || (grid.maxScroll() == 0 && Detail.of(grid.cellWidth()) != Detail.PIXELS)) {
            return;
        }
        GridGeometry map = mapOf(grid);
        raster.draw(new CanvasSurface(g, colors), contents, map);
        if (grid.maxScroll() == 0) {
            return;
        }
        double scale = map.contentHeight() / grid.contentHeight();
        double height = Math.max(LEAST_WINDOW, Math.rint(grid.height() * scale));
        double middle = (grid.scroll() + grid.height() / 2) * scale;
        double y = Math.rint(Math.max(0, Math.min(map.contentHeight() - height, middle - height / 2)));
        g.setFill(colors.text().deriveColor(0, 1, 1, 0.08));
        g.fillRect(2, y, WIDTH - 4, height);
        g.setStroke(colors.muted());
        g.strokeRoundRect(2.5, y + 0.5, WIDTH - 5, height - 1, 4, 4);
    }

    /** The grid's own rows while each can have a pixel, and else a row for each pixel. */
    private GridGeometry mapOf(GridGeometry grid) {
        long pixels = Math.max(1, (long) getHeight());
        long columns = Math.max(grid.columns(), (grid.size() + pixels - 1) / pixels);
        long rows = (grid.size() + columns - 1) / columns;
        double rowHeight = Math.min(TALLEST_ROW, (double) pixels / rows);
        return new GridGeometry(grid.size(), columns, MARGIN, WIDTH - 2 * MARGIN, pixels, rowHeight, 0, 0);
    }

    /** A pixel here may be many screens of the grid, so a marker leads to its very slot. */
    private void scrollTo(MouseEvent event, long marked) {
        GridGeometry grid = model.geometry();
        if (grid != null) {
            double middle = marked >= 0
                    ? grid.scroll() + grid.centre(marked).y()
                    : event.getY() / mapOf(grid).contentHeight() * grid.contentHeight();
            model.scrollTo(middle - grid.height() / 2);
        }
    }
}
