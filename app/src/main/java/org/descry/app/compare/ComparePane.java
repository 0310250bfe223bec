package org.descry.app.compare;

import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.footprint.PictureCanvas;
import org.descry.app.footprint.PictureMenu;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Pin;

/** Two descriptors: a sentence on their overlap, their members, and their footprints. */
final class ComparePane extends VBox {
    private static final PseudoClass EMPTY = PseudoClass.getPseudoClass("empty");
    private static final double WIDEST_TABLE = 580;
    /** From this height on, a pane that is not very wide has the picture over the table. */
    private static final double LEAST_STACKED = 270;

    private static final double AMPLE_WIDTH = 1100;

    private final CompareViewModel model;
    private final Label words = new Label();
    private final Button pin;
    private final Button exportButton;
    private final MemberTable table = new MemberTable();
    private final PictureCanvas canvas;
    private final Pane body = new Pane() {
        @Override
        protected void layoutChildren() {
            arrange(getWidth(), getHeight());
        }
    };

    ComparePane(
            CompareViewModel model,
            ObservableValue<Palette> palette,
            PictureMenu menu,
            ObservableValue<Boolean> showing) {
        this.model = model;
        getStyleClass().add("compare-pane");
        getStylesheets().add(Sheets.beside(ComparePane.class, "compare.css"));
        canvas = new PictureCanvas(palette, "comparison");
        exportButton = menu.attachTo(this);
        pin = Controls.button("", () -> {
            if (model.pin().place().getValue() == null) {
                model.pin().toggle();
            } else {
                model.pin().clear();
            }
        });
        pin.setId("pin");
        pin.setMinWidth(USE_PREF_SIZE);
        words.setId("comparisonText");
        words.setWrapText(true);
        HBox top = new HBox(words, Controls.spacer(), pin, exportButton);
        top.getStyleClass().add("caption");
        top.setMinHeight(USE_PREF_SIZE);
        body.getChildren().addAll(table, canvas);
        body.layoutBoundsProperty()
                .subscribe(room -> table.setRoomy(room.getWidth() >= AMPLE_WIDTH && room.getHeight() >= LEAST_STACKED));
        body.setMinHeight(0);
        body.setPrefSize(0, 0);
        VBox.setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(top, body);
        setMinHeight(0);
        Runnable refreshIfShowing = () -> {
            if (showing.getValue()) {
                refresh();
            }
        };
        model.onChange(refreshIfShowing);
        showing.subscribe(refreshIfShowing);
        refresh();
    }

    Bounds pictureRoom() {
        return canvas.getLayoutBounds();
    }

    private void refresh() {
        CompareViewModel.Comparison comparison = model.comparison();
        boolean compares = !comparison.names().isEmpty();
        boolean pinned = model.pin().place().getValue() != null;
        Pin.Place selected = model.pin().selected();
        words.setText(comparison.picture().sentence());
        pin.setText(pinned || selected == null ? "Unpin" : "Pin slot " + selected.slot());
        Controls.setShown(pin, pinned || (selected != null && !compares));
        Controls.setShown(exportButton, compares);
        Controls.setShown(body, compares);
        pseudoClassStateChanged(EMPTY, !compares);
        canvas.setVisible(comparison.picture().isDrawn());
        canvas.show(comparison.picture());
        if (compares) {
            table.show(comparison);
        }
        body.requestLayout();
    }

    private void arrange(double width, double height) {
        if (!canvas.isVisible()) {
            table.resizeRelocate(0, 0, width, height);
        } else if (height >= LEAST_STACKED && (width < AMPLE_WIDTH || width < 2.5 * height)) {
            double rows = Math.rint(Math.min(height * 0.48, table.wholeHeight()));
            canvas.resizeRelocate(0, 0, width, height - rows);
            table.resizeRelocate(0, height - rows, width, rows);
        } else {
            double wide = Math.rint(Math.min(WIDEST_TABLE, width * 0.57));
            table.resizeRelocate(0, 0, wide, height);
            canvas.resizeRelocate(wide, 0, width - wide, height);
        }
    }
}
