package org.descry.app.compare;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import org.descry.app.drawing.Figure;
import org.descry.app.footprint.PictureMenu;
import org.descry.app.form.Link;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.FigureExport;
import org.jspecify.annotations.Nullable;

/** The Compare tab, and the commands that lead to it. */
public final class CompareTab {
    private final CompareViewModel model;
    private final Tab tab;
    private final PictureMenu menu;
    private final Runnable openPane;
    private @Nullable ComparePane pane;

    /** @param openPane unfolds the pane that holds the tab */
    public CompareTab(
            CompareViewModel model,
            ObservableValue<Palette> palette,
            FigureExport export,
            Consumer<String> status,
            Runnable openPane) {
        this.model = model;
        this.openPane = openPane;
        menu = new PictureMenu("comparison", this::figure, export, status);
        tab = Controls.tab("Compare", showing -> {
            pane = new ComparePane(model, palette, menu, showing);
            return pane;
        });
        tab.setId("tabCompare");
    }

    public Tab tab() {
        return tab;
    }

    public PictureMenu pictureMenu() {
        return menu;
    }

    public List<MenuItem> editItems() {
        return List.of(
                Controls.item("Pin or unpin the slot", "Shortcut+P", this::togglePin),
                Controls.item("Compare slots", "", this::show));
    }

    /** For the inspector's header and the slots' context menu. */
    public List<Link> links() {
        if (model.hasTwoSelected()) {
            return List.of(new Link("Compare the two", this::show));
        }
        return model.pin().selected() == null
                ? List.of()
                : List.of(new Link(model.pin().isSelectedPinned() ? "Unpin" : "Pin to compare", this::togglePin));
    }

    private void togglePin() {
        model.pin().toggle();
        if (model.pin().isSelectedPinned()) {
            show();
        }
    }

    private void show() {
        tab.getTabPane().getSelectionModel().select(tab);
        openPane.run();
    }

    /** The comparison as it is now, even if its tab does not show. */
    private @Nullable Figure figure() {
        CompareViewModel.Comparison comparison = model.comparison();
        Bounds room = pane == null ? new BoundingBox(0, 0, 0, 0) : pane.pictureRoom();
        return comparison.names().isEmpty() ? null : ComparisonFigure.of(comparison, room.getWidth(), room.getHeight());
    }
}
