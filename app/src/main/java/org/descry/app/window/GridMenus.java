package org.descry.app.window;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.grid.ColorMenu;
import org.descry.app.grid.GridMarksViewModel;
import org.descry.app.grid.GridViewModel;
import org.descry.app.picture.GridFigure;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.FigureExport;
import org.descry.app.workspace.Workspace;

/** The commands that colour the grid, and that copy or save it as a picture. */
final class GridMenus {
    private final Workspace workspace;
    private final HeapArea heapArea;
    private final GridMarksViewModel marks;
    private final FigureExport figures;

    GridMenus(Workspace workspace, HeapArea heapArea, GridMarksViewModel marks, FigureExport figures) {
        this.workspace = workspace;
        this.heapArea = heapArea;
        this.marks = marks;
        this.figures = figures;
        heapArea.pane().offerExport(() -> pictureItems(""));
        heapArea.addSlotItems(() -> {
            Menu picture = new Menu("Export");
            picture.getItems().setAll(pictureItems(""));
            return List.of(picture);
        });
    }

    Menu colorBy() {
        Menu menu = new Menu("Colour by");
        menu.getItems().setAll(ColorMenu.items(marks.colorByProperty()));
        return menu;
    }

    List<MenuItem> pictureItems(String copyKeys) {
        List<MenuItem> items = new ArrayList<>();
        items.add(Controls.item("Copy the grid as a picture", copyKeys, () -> withFigure(figures::copy)));
        for (FigureFormat format : FigureFormat.values()) {
            items.add(Controls.item(
                    "Save the grid as " + format + "...",
                    "",
                    () -> withFigure(figure -> figures.save(figure, format, "grid"))));
        }
        return items;
    }

    private void withFigure(Consumer<Figure> action) {
        List<GridFigure.Part> parts = heapArea.pane().heaps().grids().stream()
                .map(GridViewModel::asShown)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingInt(
                        part -> part.picture().contents().heap().step().index()))
                .toList();
        if (parts.isEmpty()) {
            workspace.status().set("The grid shows no heap, so there is no picture of it.");
        } else {
            action.accept(GridFigure.of(parts));
        }
    }
}
