package org.descry.app.grid;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.descry.app.drawing.Point;
import org.descry.app.picture.GridGeometry;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The grids of the heaps that show, under their titles, or one grid with its scroll bar and minimap. */
final class HeapStack extends Region {
    private static final double BAR_WIDTH = 8;

    /** A point in the terms of the grid that it lies on, or is nearest to. {@code y} is negative on the grid's title. */
    record Spot(Heap heap, GridViewModel model, GridCanvas canvas, GridGeometry geometry, double x, double y) {
        long pick() {
            return y < 0 ? -1 : canvas.pick(x, y);
        }

        long nearest() {
            return geometry.slotNearest(x, y);
        }
    }

    private final StackViewModel model;
    private final ObservableValue<Palette> palette;
    private final Pane cards;
    private final Map<GridViewModel, GridCanvas> grids = new LinkedHashMap<>();
    private final List<HeapTitle> titles = new ArrayList<>();
    private final ScrollBar bar = new ScrollBar();
    private final Minimap minimap;
    private boolean following;

    /** @param cards where the hover cards float */
    HeapStack(StackViewModel model, ObservableValue<Palette> palette, Pane cards) {
        this.model = model;
        this.palette = palette;
        this.cards = cards;
        minimap = new Minimap(model.main(), palette);
        bar.setId("gridScroll");
        bar.setOrientation(Orientation.VERTICAL);
        bar.setAccessibleText("Scroll the slots");
        bar.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                model.main().scrollTo(now.doubleValue());
            }
        });
        setMinSize(0, 0);
        setPrefSize(0, 0);
        gridOf(model.main());
        getChildren().addAll(bar, minimap);
        model.main().picture().subscribe(this::requestLayout);
        model.places().subscribe(places -> requestLayout());
    }

    GridCanvas mainGrid() {
        return gridOf(model.main());
    }

    /** Null while no heap shows. */
    @Nullable
    Spot spotAt(double x, double y) {
        List<StackViewModel.Place> places = model.places().getValue();
        StackViewModel.Place under = places.stream()
                .filter(place -> y >= place.top() - StackViewModel.TITLE_HEIGHT)
                .reduce((above, below) -> below)
                .orElse(null);
        return spotOn(under == null ? model.main() : under.grid(), x, y);
    }

    @Nullable
    Spot spotOn(GridViewModel grid, double x, double y) {
        Heap heap = grid.heapProperty().get();
        GridGeometry geometry = grid.geometry();
        return heap == null || geometry == null
                ? null
                : new Spot(heap, grid, gridOf(grid), geometry, x, y - topOf(grid));
    }

    /** Marks where something that is dragged would land, or with null nothing. */
    void showLanding(@Nullable Spot on, @Nullable SlotRange range) {
        grids.values().forEach(grid -> grid.showLanding(on != null && on.canvas() == grid ? range : null));
    }

    /** The middle of a slot on the screen, in the selected heap unless another is named. */
    Point2D screenPosition(@Nullable String heap, long slot) {
        GridViewModel grid = model.places().getValue().stream()
                .filter(place -> place.heap().name().equals(heap))
                .map(StackViewModel.Place::grid)
                .findFirst()
                .orElse(model.main());
        Point centre = requireNonNull(grid.geometry(), "No heap is shown").centre(slot);
        return localToScreen(centre.x(), topOf(grid) + centre.y());
    }

    @Override
    protected void layoutChildren() {
        model.resize(getWidth(), getHeight());
        List<StackViewModel.Place> places = model.places().getValue();
        for (StackViewModel.Place place : places) {
            gridOf(place.grid())
                    .resizeRelocate(0, place.top(), getWidth(), place.geometry().height());
        }
        grids.forEach((grid, canvas) ->
                canvas.setVisible(grid == model.main() || grid.heapProperty().get() != null));
        layOutTitles(places.size() > 1 ? places : List.of());
        minimap.setVisible(places.isEmpty());
        if (places.isEmpty()) {
            double gridWidth = getWidth() - StackViewModel.SCROLLER_WIDTH;
            mainGrid().resizeRelocate(0, 0, gridWidth, getHeight());
            bar.resizeRelocate(gridWidth, 0, BAR_WIDTH, getHeight());
            minimap.resizeRelocate(gridWidth + BAR_WIDTH, 0, StackViewModel.SCROLLER_WIDTH - BAR_WIDTH, getHeight());
        }
        GridGeometry geometry = model.main().geometry();
        if (geometry != null) {
            follow(geometry);
        }
    }

    private void layOutTitles(List<StackViewModel.Place> places) {
        while (titles.size() < places.size()) {
            HeapTitle title = new HeapTitle();
            titles.add(title);
            getChildren().add(title);
            title.applyCss();
        }
        while (titles.size() > places.size()) {
            getChildren().remove(titles.remove(titles.size() - 1));
        }
        for (int i = 0; i < places.size(); i++) {
            StackViewModel.Place place = places.get(i);
            titles.get(i).show(place, place.grid() == model.main());
            titles.get(i)
                    .resizeRelocate(
                            0, place.top() - StackViewModel.TITLE_HEIGHT, getWidth(), StackViewModel.TITLE_HEIGHT);
        }
    }

    private double topOf(GridViewModel grid) {
        return model.places().getValue().stream()
                .filter(place -> place.grid() == grid)
                .mapToDouble(StackViewModel.Place::top)
                .sum();
    }

    private GridCanvas gridOf(GridViewModel grid) {
        return grids.computeIfAbsent(grid, unused -> {
            GridCanvas canvas = new GridCanvas(grid, palette);
            if (grid != model.main()) {
                // The keyboard stays on the main grid, which follows it from heap to heap.
                canvas.setId("otherGrid");
                canvas.setFocusTraversable(false);
            }
            BandDrag.install(grid, canvas);
            getChildren().add(canvas);
            cards.getChildren().add(new HoverCard(grid, canvas));
            return canvas;
        });
    }

    private void follow(GridGeometry geometry) {
        following = true;
        bar.setVisible(geometry.maxScroll() > 0);
        bar.setMax(Math.max(1, geometry.maxScroll()));
        bar.setVisibleAmount(bar.getMax() * geometry.height() / geometry.contentHeight());
        bar.setUnitIncrement(geometry.rowHeight());
        bar.setBlockIncrement(geometry.height());
        bar.setValue(geometry.scroll());
        following = false;
    }
}
