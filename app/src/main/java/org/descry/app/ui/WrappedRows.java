package org.descry.app.ui;

import java.util.HashSet;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/**
 * Which rows of a list show their whole text. The selected one does. One above it that did so stays as it is until the
 * mouse leaves, or the clicked row would slide from under the mouse.
 */
final class WrappedRows {
    private final LiveList<?> list;
    private final double rowHeight;
    private final Runnable changed;
    private final Set<Integer> held = new HashSet<>();
    private int revealed = -1;

    WrappedRows(LiveList<?> list, double rowHeight, Runnable changed) {
        this.list = list;
        this.rowHeight = rowHeight;
        this.changed = changed;
        list.getSelectionModel().selectedIndexProperty().addListener((property, old, now) -> {
            changed.run();
            Platform.runLater(this::revealSelected);
        });
        list.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            int clicked = LiveList.rowOf(event);
            if (clicked >= 0) {
                held.add(selected());
                held.removeIf(row -> row >= clicked);
            }
        });
        list.addEventHandler(MouseEvent.MOUSE_EXITED, event -> letGo());
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> letGo());
    }

    double rowHeight() {
        return rowHeight;
    }

    boolean has(int row) {
        return row == selected() || held.contains(row);
    }

    private int selected() {
        return list.getSelectionModel().getSelectedIndex();
    }

    private void letGo() {
        if (!held.isEmpty()) {
            held.clear();
            changed.run();
        }
    }

    /** Scrolls no further than the row has grown past the edge, so the mouse is still on it. */
    private void revealSelected() {
        VirtualFlow<?> flow = list.flow();
        if (flow == null || revealed == selected()) {
            return;
        }
        revealed = selected();
        list.applyCss();
        list.layout();
        IndexedCell<?> cell = revealed < 0 ? null : flow.getVisibleCell(revealed);
        if (cell != null) {
            double hidden = Math.max(0, cell.getLayoutY() + cell.getHeight() - flow.getHeight());
            flow.scrollPixels(Math.min(cell.getLayoutY(), hidden));
        }
    }
}
