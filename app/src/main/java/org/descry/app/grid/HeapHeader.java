package org.descry.app.grid;

import static org.descry.model.text.Words.counted;

import atlantafx.base.theme.Styles;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.picture.HeapText;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Words;

/** The heap's name and facts, the zoom buttons and the "Go to slot" field. */
final class HeapHeader extends HBox {
    private final GridViewModel model;
    private final Label name = new Label();
    private final Hyperlink misses;
    private final Label facts = new Label();
    private final Label complaint = new Label();
    private final TextField goTo = new TextField();
    private final Button zoomOut;
    private final Button zoomIn;

    HeapHeader(GridViewModel model, Runnable focusGrid) {
        this.model = model;
        getStyleClass().add("heap-header");
        name.setId("heapTitle");
        facts.setId("heapFacts");
        complaint.setId("goToProblem");
        complaint.visibleProperty().bind(complaint.textProperty().isNotEmpty());
        facts.visibleProperty().bind(complaint.textProperty().isEmpty());
        StackPane secondLine = new StackPane(facts, complaint);
        secondLine.setAlignment(Pos.CENTER_LEFT);
        misses = Controls.link("", model::goToFirstMiss);
        misses.setId("heapMisses");
        misses.setGraphic(Icons.of(Severity.ERROR));
        Controls.tip(misses, () -> "Faulty calls that aim at this heap and write nothing. Click to go to the first.");
        HBox firstLine = new HBox(10, name, misses);
        firstLine.setAlignment(Pos.CENTER_LEFT);
        VBox words = new VBox(firstLine, secondLine);
        words.setMinWidth(0);
        words.setPrefWidth(0);
        HBox.setHgrow(words, Priority.ALWAYS);

        zoomOut = button("zoomOut", "Zoom out (-)", Styles.LEFT_PILL, () -> model.zoom(false));
        zoomIn = button("zoomIn", "Zoom in (+)", Styles.CENTER_PILL, () -> model.zoom(true));
        Button fit = button("zoomFit", "Fit the whole heap (0)", Styles.RIGHT_PILL, model::fit);
        HBox zoom = new HBox(zoomOut, zoomIn, fit);
        zoom.setAlignment(Pos.CENTER);

        goTo.setId("goToSlot");
        goTo.setPromptText("Go to slot");
        goTo.setAccessibleText("Go to slot");
        goTo.textProperty().addListener((property, old, now) -> complain(""));
        goTo.focusedProperty().addListener((property, old, now) -> complain(""));
        goTo.setOnAction(event -> go(focusGrid));
        goTo.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                focusGrid.run();
            }
        });
        zoom.disableProperty().bind(model.tableShownProperty());
        Controls.tip(facts, facts::getText);
        getChildren().addAll(words, viewSwitch(), zoom, goTo);
        model.contentsProperty().addListener((property, old, now) -> describe());
        describe();
    }

    void focusGoTo() {
        goTo.requestFocus();
        goTo.selectAll();
    }

    void showZoom(Viewport viewport) {
        // Only greyed: disabling the focused button would throw the focus on to the next control.
        zoomOut.getGraphic().setOpacity(viewport.canZoomOut() ? 1 : 0.35);
        zoomIn.getGraphic().setOpacity(viewport.canZoomIn() ? 1 : 0.35);
    }

    private HBox viewSwitch() {
        HBox pills =
                new HBox(viewButton("Grid", Styles.LEFT_PILL, false), viewButton("Table", Styles.RIGHT_PILL, true));
        pills.setAlignment(Pos.CENTER);
        pills.setMinWidth(USE_PREF_SIZE);
        return pills;
    }

    private ToggleButton viewButton(String text, String pill, boolean table) {
        BooleanProperty tableShown = model.tableShownProperty();
        ToggleButton button = new ToggleButton(text);
        button.setId("show" + text);
        button.getStyleClass().add(pill);
        button.setSelected(tableShown.get() == table);
        button.setOnAction(event -> {
            tableShown.set(table);
            button.setSelected(true);
        });
        tableShown.addListener((property, old, now) -> button.setSelected(now == table));
        return button;
    }

    private void go(Runnable focusGrid) {
        if (goTo.getText().isBlank()) {
            return;
        }
        try {
            model.goTo(goTo.getText());
            goTo.clear();
            focusGrid.run();
        } catch (BadValueException e) {
            complain(e.getMessage());
        }
    }

    private void complain(String message) {
        complaint.setText(message);
        goTo.setAccessibleHelp(message);
        goTo.pseudoClassStateChanged(Styles.STATE_DANGER, !message.isEmpty());
    }

    private void describe() {
        Heap heap = model.heapProperty().get();
        complain("");
        if (heap != null) {
            name.setText(Words.printable(heap.name()));
            facts.setText(HeapText.facts(heap));
            int count = heap.misses().count();
            Controls.setTextOrHide(misses, count == 0 ? "" : counted(count, "failed write"));
        }
    }

    private static Button button(String id, String help, String pill, Runnable action) {
        Region icon = new Region();
        icon.getStyleClass().add("icon");
        Button button = new Button(null, icon);
        button.setId(id);
        button.getStyleClass().add(pill);
        Controls.tip(button, () -> help);
        button.setAccessibleText(help);
        button.setOnAction(event -> action.run());
        return button;
    }
}
