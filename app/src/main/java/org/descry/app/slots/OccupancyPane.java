package org.descry.app.slots;

import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.find.FindViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.ui.ProgressLine;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.text.Words;
import org.descry.model.tools.query.Occupancy;
import org.jspecify.annotations.Nullable;

/** The figures of the selected heap. Each is a button that leads to its slots. */
public final class OccupancyPane extends StackPane {
    /** From this height on, each figure has a row of its own. */
    private static final double TALL = 290;

    private static final double MOST_FIGURE_HEIGHT = 110;

    private final OccupancyViewModel model;
    private final Label title = Controls.wrapped("");
    private final GridPane figures = new GridPane(8, 6);
    private final BooleanBinding isTall = heightProperty().greaterThanOrEqualTo(TALL);
    private long size;

    public OccupancyPane(
            Workspace workspace, Selection selection, FindViewModel find, ObservableValue<Boolean> showing) {
        model = new OccupancyViewModel(workspace, selection, find, showing);
        VBox content = new VBox(title, figures);
        content.getStyleClass().add("occupancy");
        content.setMinSize(0, 0);
        VBox.setVgrow(figures, Priority.ALWAYS);
        getStylesheets().add(Sheets.beside(OccupancyPane.class, "slots.css"));
        setAlignment(Pos.TOP_CENTER);
        getChildren().addAll(content, new ProgressLine("heapProgress", "Counting slots", model.progress()));
        model.figures().subscribe(this::show);
        isTall.addListener((property, was, is) -> show(model.figures().getValue()));
    }

    private void show(OccupancyViewModel.@Nullable Figures shown) {
        figures.getChildren().clear();
        size = shown == null ? 0 : shown.heap().size();
        if (shown == null) {
            title.setText("Create or select a heap to see how its slots are used.");
            return;
        }
        Occupancy occupancy = shown.occupancy();
        title.setText("%s has %s. %s"
                .formatted(
                        Words.printable(shown.heap().name()),
                        Words.counted(shown.heap().size(), "slot"),
                        occupancy == null ? "Counting..." : "Choose a figure to go to its slots."));
        if (occupancy == null) {
            return;
        }
        addFinding("used", "used", occupancy.used());
        addFinding("null", "null", occupancy.nulls());
        addFinding("stale", "stale", occupancy.stale());
        addFinding("faulty", "faulty", occupancy.faulty());
        addFinding("duplicate", "duplicates", occupancy.duplicates());
        String from = occupancy.freeLength() == 0 ? "" : ", from " + Words.grouped(occupancy.freeStart());
        add("free", "longest free run" + from, occupancy.freeLength(), model::selectFreeRun);
    }

    private void addFinding(String query, String caption, long count) {
        add(query, caption, count, () -> model.showFirst(query));
    }

    private void add(String id, String caption, long count, Runnable action) {
        Button figure = Controls.button(caption, action, "figure");
        figure.setId("figure-" + id);
        figure.setGraphic(picture(caption, count));
        figure.setAccessibleText(caption + ": " + Words.grouped(count));
        figure.setDisable(count == 0);
        figure.setMaxSize(Double.MAX_VALUE, MOST_FIGURE_HEIGHT);
        GridPane.setHgrow(figure, Priority.ALWAYS);
        GridPane.setVgrow(figure, Priority.ALWAYS);
        GridPane.setValignment(figure, VPos.TOP);
        int place = figures.getChildren().size();
        figures.add(figure, isTall.get() ? 0 : place, isTall.get() ? place : 0);
    }

    /** The count, its caption, and a bar for its share of the heap. */
    private Node picture(String caption, long count) {
        Label number = Controls.label(Words.grouped(count), "title");
        number.setMinWidth(USE_PREF_SIZE);
        Label name = Controls.label(caption);
        ProgressBar share = new ProgressBar((double) count / Math.max(1, size));
        share.setMaxWidth(Double.MAX_VALUE);
        if (!isTall.get()) {
            VBox tile = new VBox(4, number, name, share);
            tile.setAlignment(Pos.CENTER);
            return tile;
        }
        number.setPrefWidth(90);
        number.setAlignment(Pos.CENTER_RIGHT);
        name.setPrefWidth(220);
        HBox.setHgrow(share, Priority.ALWAYS);
        HBox row = new HBox(10, number, name, share);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
