package org.descry.app.grid;

import org.descry.app.drawing.Point;
import org.descry.app.picture.GridGeometry;
import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.ui.Sheets;
import org.jspecify.annotations.Nullable;

/** A heap as a grid of slots, with its header, scroll bar, minimap and legend. */
public final class HeapPane extends StackPane {
    private final GridViewModel model;
    private final GridCanvas grid;
    private final HeapHeader header;
    private final ScrollBar bar = new ScrollBar();
    private final StackPane views = new StackPane();
    private @Nullable Node table;
    private boolean following;

    public HeapPane(GridViewModel model, ObservableValue<Palette> palette) {
        this.model = model;
        getStyleClass().add("heap-pane");
        getStylesheets().add(Sheets.beside(HeapPane.class, "grid.css"));
        grid = new GridCanvas(model, palette);
        GridInput.install(model, grid);
        header = new HeapHeader(model, this::focusGrid);

        bar.setId("gridScroll");
        bar.setOrientation(Orientation.VERTICAL);
        bar.setAccessibleText("Scroll the slots");
        bar.setMinHeight(0);
        bar.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                model.scrollTo(now.doubleValue());
            }
        });
        model.picture().subscribe(this::requestLayout);

        HBox body = new HBox(grid, bar, new Minimap(model, palette));
        body.getStyleClass().add("heap-body");
        HBox.setHgrow(grid, Priority.ALWAYS);
        VBox.setVgrow(body, Priority.ALWAYS);
        VBox picture = new VBox(body, new Legend(model, palette));
        views.getChildren().add(picture);
        model.tableShownProperty()
                .addListener(
                        (property, old, shown) -> Controls.showOnly(views, shown && table != null ? table : picture));
        views.setMinHeight(0);
        VBox.setVgrow(views, Priority.ALWAYS);
        VBox shown = new VBox(header, views);
        shown.visibleProperty().bind(model.heapProperty().isNotNull());
        Label nothing = new Label("Create or select a heap to see its slots.");
        nothing.getStyleClass().add(Styles.TEXT_MUTED);
        nothing.visibleProperty().bind(model.heapProperty().isNull());
        getChildren().addAll(shown, nothing, new HoverCard(model, grid));
    }

    public void addToHeader(Node tool) {
        header.getChildren().add(tool);
    }

    public void focusGoTo() {
        header.focusGoTo();
    }

    /** Gives the header's switch its table. */
    public void setTable(Node slots) {
        table = slots;
        slots.visibleProperty().bind(model.tableShownProperty());
    }

    public void toggleTable() {
        model.tableShownProperty().set(!model.tableShownProperty().get());
        focusGrid();
    }

    /** Moves the keyboard to the slots, in whichever view they show. */
    public void focusGrid() {
        (table != null && table.isVisible() ? table : grid.canvas()).requestFocus();
    }

    /** The middle of a slot on the screen. It lies outside the grid if the slot is scrolled out of view. */
    public Point2D screenPosition(long slot) {
        Point centre = requireNonNull(model.geometry(), "No heap is shown").centre(slot);
        return grid.localToScreen(centre.x(), centre.y());
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        // The grid's size is known only once the boxes around it are laid out.
        getChildren().forEach(child -> ((Parent) child).layout());
        Viewport viewport = model.viewport();
        if (viewport != null) {
            follow(viewport);
        }
    }

    private void follow(Viewport viewport) {
        GridGeometry geometry = viewport.geometry();
        following = true;
        bar.setVisible(geometry.maxScroll() > 0);
        bar.setMax(Math.max(1, geometry.maxScroll()));
        bar.setVisibleAmount(bar.getMax() * geometry.height() / geometry.contentHeight());
        bar.setUnitIncrement(geometry.rowHeight());
        bar.setBlockIncrement(geometry.height());
        bar.setValue(geometry.scroll());
        following = false;
        header.showZoom(viewport);
    }
}
