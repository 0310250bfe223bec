package org.descry.app.grid;

import java.util.Set;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.descry.app.picture.GridGeometry;
import org.descry.app.workspace.SlotRange;

/** Turns the keyboard on the grid into requests to its view model. */
final class GridKeys {
    private final StackViewModel heaps;
    private final GridViewModel model;

    private GridKeys(StackViewModel heaps) {
        this.heaps = heaps;
        model = heaps.main();
    }

    static void install(StackViewModel heaps, Node canvas) {
        GridKeys keys = new GridKeys(heaps);
        canvas.setOnKeyPressed(keys::key);
        canvas.setOnKeyTyped(keys::typed);
    }

    /** By character, since plus and minus lie on other keys in other layouts. With Ctrl they size the window's text. */
    private void typed(KeyEvent event) {
        switch (event.isShortcutDown() && !event.isAltDown() ? "" : event.getCharacter()) {
            case "+", "=" -> model.zoom(true);
            case "-" -> model.zoom(false);
            case "0" -> model.fit();
            default -> {}
        }
    }

    private void key(KeyEvent event) {
        GridGeometry geometry = model.geometry();
        if (geometry == null || event.isAltDown()) {
            return;
        }
        SlotRange selected = model.selected();
        long focus = selected == null ? geometry.firstRow() * geometry.columns() : selected.focus();
        long from = model.cursor() >= 0 ? model.cursor() : focus;
        long to = destination(event, geometry, from);
        if (event.getCode() == KeyCode.SPACE) {
            model.toggle(from);
        } else if (event.getCode() == KeyCode.A && event.isShortcutDown()) {
            model.selectAll();
        } else if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
            if (selected == null) {
                model.select(from, false);
            }
            model.activate();
        } else if (to < 0) {
            return;
        } else if (event.getCode().isArrowKey()) {
            step(event, geometry, from, to);
        } else {
            model.select(to, event.isShiftDown());
        }
        event.consume();
    }

    private void step(KeyEvent event, GridGeometry geometry, long from, long to) {
        if (model.selected() == null) {
            model.select(from, false);
        } else if (event.isShiftDown()) {
            model.select(to, true);
        } else if (event.isShortcutDown()) {
            model.moveCursor(to);
        } else if (to != from || !cross(event.getCode(), geometry, from)) {
            model.select(to, false);
        }
    }

    /** Goes on from the edge of the heap into the one above or below it, and says whether there is one. */
    private boolean cross(KeyCode key, GridGeometry geometry, long from) {
        boolean vertical =
                Set.of(KeyCode.UP, KeyCode.KP_UP, KeyCode.DOWN, KeyCode.KP_DOWN).contains(key);
        boolean onward = Set.of(KeyCode.RIGHT, KeyCode.KP_RIGHT, KeyCode.DOWN, KeyCode.KP_DOWN)
                .contains(key);
        StackViewModel.Place next = heaps.beside(onward);
        if (next != null) {
            double edge = onward ? 0 : Double.MAX_VALUE;
            next.grid()
                    .select(
                            next.geometry()
                                    .slotNearest(
                                            vertical ? geometry.centre(from).x() : edge, edge),
                            false);
        }
        return next != null;
    }

    /** -1 for a key that moves nothing. */
    private static long destination(KeyEvent event, GridGeometry geometry, long from) {
        long columns = geometry.columns();
        long last = geometry.size() - 1;
        long column = from % columns;
        long page = Math.max(1, (long) (geometry.height() / geometry.rowHeight())) * columns;
        long lowest = Math.max(from, Math.min(last, last - last % columns + column));
        return switch (event.getCode()) {
            case LEFT, KP_LEFT -> Math.max(0, from - 1);
            case RIGHT, KP_RIGHT -> Math.min(last, from + 1);
            case UP, KP_UP -> Math.max(column, from - columns);
            case DOWN, KP_DOWN -> Math.min(lowest, from + columns);
            case PAGE_UP -> Math.max(column, from - page);
            case PAGE_DOWN -> Math.min(lowest, from + page);
            case HOME -> event.isShortcutDown() ? 0 : from - column;
            case END -> event.isShortcutDown() ? last : Math.min(last, from - column + columns - 1);
            default -> -1;
        };
    }
}
