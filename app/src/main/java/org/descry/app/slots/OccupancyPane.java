package org.descry.app.slots;

import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.find.FindViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.ui.ProgressLine;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.text.Words;
import org.descry.model.tools.query.Occupancy;
import org.jspecify.annotations.Nullable;

/** The figures of the selected heap. Each is a button that leads to its slots. */
public final class OccupancyPane extends StackPane {
    private final OccupancyViewModel model;
    private final Label title = Controls.wrapped("");
    private final FlowPane figures = new FlowPane(8, 8);

    public OccupancyPane(
            Workspace workspace, Selection selection, FindViewModel find, ObservableValue<Boolean> showing) {
        model = new OccupancyViewModel(workspace, selection, find, showing);
        VBox content = new VBox(title, figures);
        content.getStyleClass().add("occupancy");
        content.setMinHeight(0);
        setAlignment(Pos.TOP_CENTER);
        getChildren().addAll(content, new ProgressLine("heapProgress", "Counting slots", model.progress()));
        model.figures().subscribe(this::show);
    }

    private void show(OccupancyViewModel.@Nullable Figures shown) {
        figures.getChildren().clear();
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
        figure.setGraphic(Controls.label(Words.grouped(count), "title"));
        figure.setAccessibleText(caption + ": " + Words.grouped(count));
        figure.setDisable(count == 0);
        figures.getChildren().add(figure);
    }
}
