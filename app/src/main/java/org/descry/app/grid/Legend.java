package org.descry.app.grid;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Surface;
import org.descry.app.picture.HeapContents;
import org.descry.app.picture.LegendEntry;
import org.descry.app.picture.LegendPainter;
import org.descry.app.picture.OverlapMarks;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.CanvasSurface;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Palette;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What the colours and marks of the shown heap mean, and the buttons that colour and export it. */
final class Legend extends HBox {
    private static final double HEIGHT = 24;

    private final StackViewModel heaps;
    private final GridViewModel model;
    private final CanvasPane keys;
    private List<LegendEntry> entries = List.of();
    private List<HeapContents> listed = List.of();
    private OverlapMarks listedOverlaps = OverlapMarks.NONE;
    private Function<Heap, String> hints = heap -> "";
    private String hint = "";
    private @Nullable ContextMenu choices;
    private @Nullable ContextMenu exports;
    private @Nullable Tooltip tip;

    Legend(StackViewModel heaps, ObservableValue<Palette> palette) {
        this.heaps = heaps;
        model = heaps.main();
        getStyleClass().add("legend");
        setMinHeight(HEIGHT);
        setPrefHeight(HEIGHT);
        keys = new CanvasPane(palette) {
            @Override
            protected void paint(GraphicsContext g, Palette colors) {
                listEntries();
                paintLine(new CanvasSurface(g, colors), getWidth() - 12);
            }
        };
        keys.setId("legend");
        keys.setAccessibleRole(AccessibleRole.TEXT);
        keys.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> offerTip());
        HBox.setHgrow(keys, Priority.ALWAYS);
        getChildren().addAll(chooser(), keys);
        model.picture().subscribe(this::follow);
        heaps.places().subscribe(this::follow);
    }

    void explainEmptyHeaps(Function<Heap, String> hintOf) {
        hints = hintOf;
    }

    void offerExport(Supplier<List<MenuItem>> items) {
        Button button = new Button("Export");
        button.setId("gridExport");
        button.setAccessibleText("Copy or save the grid");
        button.setMinWidth(USE_PREF_SIZE);
        Controls.tip(button, () -> "Copies or saves the grid as a picture.");
        button.setOnAction(event -> {
            if (exports == null) {
                exports = new ContextMenu(items.get().toArray(MenuItem[]::new));
            }
            exports.show(button, Side.TOP, 0, 0);
        });
        getChildren().add(button);
    }

    /** The colours of the heaps beside an empty one get the room that its hint leaves. */
    private void paintLine(Surface on, double room) {
        double taken = 0;
        if (!hint.isEmpty()) {
            on.text(
                    Face.PLAIN,
                    on.fitted(Face.PLAIN, hint, room),
                    6,
                    HEIGHT / 2,
                    Align.LEFT,
                    on.colors().text());
            taken = Math.ceil(on.width(Face.PLAIN, hint)) + 12;
        }
        new LegendPainter(entries).paintLine(on, 6 + taken, HEIGHT / 2, room - taken);
    }

    private Button chooser() {
        Button button = new Button();
        button.setId("colorBy");
        button.getStyleClass().add(Styles.FLAT);
        button.setMinWidth(USE_PREF_SIZE);
        model.colorByProperty().subscribe(by -> {
            String text = "Colour by " + by.title().toLowerCase(Locale.ROOT);
            button.setText(text + " ▾");
            button.setAccessibleText(text);
        });
        button.setOnAction(event -> {
            if (choices == null) {
                choices = new ContextMenu();
                choices.getItems().setAll(ColorMenu.items(model.colorByProperty()));
            }
            choices.show(button, Side.TOP, 0, 0);
        });
        return button;
    }

    /** Scrolling changes the picture too, but not the legend. */
    private void follow() {
        if (model.heapProperty().get() == null) {
            return;
        }
        if (!listed.equals(shown()) || !listedOverlaps.equals(model.overlaps())) {
            listed = shown();
            listedOverlaps = model.overlaps();
            keys.repaint();
        }
    }

    private List<HeapContents> shown() {
        return heaps.grids().stream()
                .map(grid -> grid.contentsProperty().get())
                .filter(Objects::nonNull)
                .toList();
    }

    private void listEntries() {
        HeapContents contents = model.contentsProperty().get();
        entries = contents == null ? List.of() : LegendEntry.of(contents, shown(), model.overlaps());
        hint = contents == null ? "" : hints.apply(contents.heap());
        keys.setAccessibleText(spelledOut(", "));
    }

    private void offerTip() {
        if (tip != null) {
            Tooltip.uninstall(keys, tip);
        }
        tip = entries.isEmpty() && hint.isEmpty() ? null : new Tooltip(spelledOut("\n"));
        if (tip != null) {
            Tooltip.install(keys, tip);
        }
    }

    private String spelledOut(String between) {
        return Stream.concat(Stream.of(hint), entries.stream().map(entry -> Words.printable(entry.full())))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(between));
    }
}
