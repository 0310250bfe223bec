package org.descry.app.grid;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.ui.PopupMenu;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The selected heap as a grid of slots, with its header and legend, and any small heaps that fit beside it. */
public final class HeapPane extends StackPane {
    private static final Insets MARGIN = new Insets(4, 4, 0, 0);

    private final StackViewModel heaps;
    private final GridViewModel model;
    private final HeapStack stack;
    private final HeapHeader header;
    private final Legend legend;
    private final StackPane views = new StackPane();
    private @Nullable Node table;

    public HeapPane(GridViewModel model, ObservableValue<Palette> palette) {
        this.model = model;
        heaps = new StackViewModel(model);
        getStyleClass().add("heap-pane");
        getStylesheets().add(Sheets.beside(HeapPane.class, "grid.css"));
        Pane cards = new Pane();
        cards.setMouseTransparent(true);
        stack = new HeapStack(heaps, palette, cards);
        GridMouse.install(heaps, stack);
        GridKeys.install(heaps, stack.mainGrid());
        header = new HeapHeader(model, this::focusGrid);
        legend = new Legend(heaps, palette);

        VBox.setVgrow(stack, Priority.ALWAYS);
        VBox.setMargin(stack, MARGIN);
        VBox picture = new VBox(stack, legend);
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
        getChildren().addAll(shown, nothing, cards);
    }

    public StackViewModel heaps() {
        return heaps;
    }

    /** How much of this height it would use. The rest would be empty. */
    public double usedHeight(double width, double height) {
        double frame = header.prefHeight(width) + MARGIN.getTop() + legend.prefHeight(width);
        return model.tableShownProperty().get()
                ? height
                : frame + heaps.usedHeight(width - MARGIN.getRight(), height - frame);
    }

    public void addToHeader(Node tool) {
        header.getChildren().add(tool);
    }

    /** Ends the legend's line with a button that opens these commands. */
    public void offerExport(Supplier<List<MenuItem>> items) {
        legend.offerExport(items);
    }

    /** Gives the legend's line what to say of a heap, which is nothing unless it is empty. */
    public void explainEmptyHeaps(Function<Heap, String> hint) {
        legend.explainEmptyHeaps(hint);
    }

    public void focusGoTo() {
        header.focusGoTo();
    }

    /** Gives the header's switch its table. */
    public void setTable(Node slots) {
        table = slots;
        slots.visibleProperty().bind(model.tableShownProperty());
    }

    /** Gives the grid a context menu, of the items that suit what is selected once the click has had its effect. */
    public void offerMenu(Supplier<List<MenuItem>> items) {
        PopupMenu.install(stack, items, () -> {
            SlotRange selected = model.selected();
            Point2D slot = selected == null ? null : screenPosition(selected.focus());
            return slot != null && stack.contains(stack.screenToLocal(slot)) ? slot : stack.localToScreen(0, 0);
        });
    }

    public void toggleTable() {
        model.tableShownProperty().set(!model.tableShownProperty().get());
        focusGrid();
    }

    /** Moves the keyboard to the slots, in whichever view they show. */
    public void focusGrid() {
        (table != null && table.isVisible() ? table : stack.mainGrid()).requestFocus();
    }

    /** The middle of a slot of the selected heap on the screen. It lies outside the grid if the slot is scrolled out of view. */
    public Point2D screenPosition(long slot) {
        return stack.screenPosition(null, slot);
    }

    /** The same for any of the heaps that show. */
    public Point2D screenPosition(String heap, long slot) {
        return stack.screenPosition(heap, slot);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        // The grid's size is known only once the boxes around it are laid out.
        getChildren().forEach(child -> ((Parent) child).layout());
        Viewport viewport = model.viewport();
        if (viewport != null) {
            header.showZoom(viewport);
        }
    }
}
