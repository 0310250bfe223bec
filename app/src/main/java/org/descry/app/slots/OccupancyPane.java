package org.descry.app.slots;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.descry.app.find.FindViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.query.Occupancy;
import org.jspecify.annotations.Nullable;

/** The figures of the selected heap. Each is a button that leads to its slots. */
public final class OccupancyPane extends VBox {
    private final Selection selection;
    private final FindViewModel find;
    private final ObservableValue<Boolean> showing;
    private final Label title = Controls.wrapped("");
    private final FlowPane figures = new FlowPane(8, 8);
    private @Nullable Heap shown;

    public OccupancyPane(Selection selection, FindViewModel find, ObservableValue<Boolean> showing) {
        this.selection = selection;
        this.find = find;
        this.showing = showing;
        getStyleClass().add("occupancy");
        setMinHeight(0);
        getChildren().addAll(title, figures);
        showing.addListener((property, old, now) -> refresh());
        refresh();
        selection.events().subscribe(event -> {
            if (event.changesState() || selection.heap() != shown) {
                refresh();
            }
        });
    }

    private void refresh() {
        Heap heap = showing.getValue() ? selection.heap() : null;
        shown = heap;
        figures.getChildren().clear();
        if (heap == null) {
            title.setText("Create or select a heap to see how its slots are used.");
            return;
        }
        Occupancy occupancy = Occupancy.of(heap);
        title.setText("%s has %s. Choose a figure to go to its slots."
                .formatted(Words.printable(heap.name()), Words.counted(heap.size(), "slot")));
        addFinding("used", "used", occupancy.used());
        addFinding("null", "null", occupancy.nulls());
        addFinding("stale", "stale", occupancy.stale());
        addFinding("faulty", "faulty", occupancy.faulty());
        addFinding("duplicate", "duplicates", occupancy.duplicates());
        long start = occupancy.freeStart();
        long length = occupancy.freeLength();
        add("free", "longest free run" + (length == 0 ? "" : ", from " + Words.grouped(start)), length, () -> {
            find.text().set("");
            selection.selectSlots(heap, new SlotRange(start + length - 1, start));
        });
    }

    private void addFinding(String query, String caption, long count) {
        add(query, caption, count, () -> find.showFirst(query));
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
