package org.descry.app.window;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import org.descry.app.bindings.BindingsViewModel;
import org.descry.app.find.FindViewModel;
import org.descry.app.grid.GridViewModel;
import org.descry.app.grid.HeapPane;
import org.descry.app.grid.SlotsInFlight;
import org.descry.app.table.SlotTablePane;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SelectionEvent;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.Creation;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The grid of the selected heap, kept in step with the selection. */
final class HeapArea extends StackPane {
    private final GridViewModel grid = new GridViewModel();
    private final Selection selection;
    private final HeapPane pane;
    private final Node welcome;
    private final List<Supplier<List<MenuItem>>> slotItems = new ArrayList<>();
    private @Nullable Resource litResource;

    HeapArea(
            Workspace workspace,
            Selection selection,
            FindViewModel find,
            BindingsViewModel bindings,
            ObservableValue<Palette> palette,
            Node welcome) {
        this.selection = selection;
        this.welcome = welcome;
        pane = new HeapPane(grid, palette);
        grid.onSelect(slots -> selection.selectSlots(requireNonNull(selection.heap()), slots));
        grid.markInFlight(heap -> SlotsInFlight.of(workspace.replay(), heap));
        grid.onActivate(() -> selection.focusField(null));

        setMinHeight(0);
        pane.setTable(new SlotTablePane(workspace, selection, find));
        find.matches().subscribe(found -> grid.foundProperty().set(find.matchesIn(selection.heap())));
        refresh();
        selection.events().subscribe(event -> {
            grid.foundProperty().set(find.matchesIn(selection.heap()));
            refresh();
            if (event instanceof SelectionEvent.Rebound) {
                grid.refresh();
            }
            if (event.isLoad()) {
                focus();
            }
        });
        bindings.shown().subscribe(shown -> grid.tablesProperty().set(bindings.bandsOver(selection.heap())));
    }

    /** Adds a group of items to the menu of the selected slots. It is asked for them whenever the menu opens. */
    void addSlotItems(Supplier<List<MenuItem>> items) {
        slotItems.add(items);
    }

    /** The height beyond which there would only be more empty space. */
    double mostUsefulHeight(double width) {
        return Double.POSITIVE_INFINITY;
    }

    void addToHeader(Node tool) {
        pane.addToHeader(tool);
    }

    HeapPane pane() {
        return pane;
    }

    /** Moves the keyboard to the slots, or to the welcome screen's first button. */
    void focus() {
        if (selection.heap() == null) {
            welcome.lookup(".button").requestFocus();
        } else {
            pane.focusGrid();
        }
    }

    private void refresh() {
        Heap heap = selection.heap();

        Controls.showOnly(this, heap == null ? welcome : pane);
        grid.heapProperty().set(heap);
        grid.selectionProperty().set(selection.target() instanceof Target.Slots slots ? slots : null);
        Step step = selection.step();
        Resource resource =
                step != null && step.effect() instanceof Creation creation && creation.made() instanceof Resource made
                        ? made
                        : null;
        if (resource != litResource) {
            litResource = resource;
            grid.litProperty()
                    .set(resource == null ? null : held -> held.resource() == resource || held.counter() == resource);
        }
    }
}
