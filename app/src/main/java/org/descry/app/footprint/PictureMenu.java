package org.descry.app.footprint;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.ui.Controls;
import org.descry.app.ui.PopupMenu;
import org.descry.app.workspace.FigureExport;
import org.jspecify.annotations.Nullable;

/** The commands that copy or save one pane's picture. */
public final class PictureMenu {
    private final String subject;
    private final Supplier<@Nullable Figure> figure;
    private final FigureExport export;
    private final Consumer<String> status;
    private @Nullable ContextMenu popup;

    /**
     * @param subject such as "footprint"
     * @param figure gives null while there is no picture
     */
    public PictureMenu(
            String subject, Supplier<@Nullable Figure> figure, FigureExport export, Consumer<String> status) {
        this.subject = subject;
        this.figure = figure;
        this.export = export;
        this.status = status;
    }

    public List<MenuItem> items() {
        return List.of(
                item("Copy the " + subject + " as a picture", export::copy),
                item("Save the " + subject + " as PNG...", it -> export.save(it, FigureFormat.PNG, subject)),
                item("Save the " + subject + " as SVG...", it -> export.save(it, FigureFormat.SVG, subject)));
    }

    /** Gives a pane the commands as its context menu, and returns a small button that opens them too. */
    public Button attachTo(Node pane) {
        PopupMenu.install(pane, () -> figure.get() == null ? List.of() : items(), () -> pane.localToScreen(12, 24));
        Button button = new Button("Export");
        button.setId(subject + "Export");
        button.setAccessibleText("Copy or save the " + subject);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> popup().show(button, Side.BOTTOM, 0, 0));
        Controls.tip(button, () -> "Copies or saves this picture, with its sentence.");
        return button;
    }

    private ContextMenu popup() {
        if (popup == null) {
            popup = new ContextMenu(items().toArray(MenuItem[]::new));
        }
        popup.hide();
        return popup;
    }

    private MenuItem item(String title, Consumer<Figure> action) {
        return Controls.item(title, "", () -> {
            Figure now = figure.get();
            if (now == null) {
                status.accept("The " + subject + " has no picture yet. Select a slot that views a resource.");
            } else {
                action.accept(now);
            }
        });
    }
}
