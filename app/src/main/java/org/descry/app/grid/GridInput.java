package org.descry.app.grid;

import org.descry.app.picture.GridGeometry;
import static java.util.Objects.requireNonNull;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keyboard on the grid into requests to its view model. */
final class GridInput {
    /** A touchpad reports many small movements where a wheel reports one notch. */
    private static final double WHEEL_PER_ZOOM = 30;

    private static final double STILL_POINTER = 6;

    private record Pivot(
            long slot, Point2D pointer, @Nullable GridGeometry after) {}

    private final GridViewModel model;
    private final GridCanvas grid;
    private long pressed = -1;
    /** The selection that the button went down on, which a drag then carries. */
    private @Nullable SlotRange carried;

    private @Nullable Heap carriedFrom;
    private boolean carrying;
    private double wheel;
    private @Nullable Pivot pivot;

    private GridInput(GridViewModel model, GridCanvas grid) {
        this.model = model;
        this.grid = grid;
    }

    static void install(GridViewModel model, GridCanvas grid) {
        GridInput input = new GridInput(model, grid);
        Canvas canvas = grid.canvas();
        BandDrag.install(model, canvas);
        canvas.setOnMousePressed(input::press);
        canvas.setOnMouseDragged(input::drag);
        canvas.setOnDragDetected(event -> input.pickUp());
        canvas.setOnMouseReleased(input::release);
        canvas.setOnMouseClicked(input::click);
        canvas.setOnScroll(input::scroll);
        canvas.setOnKeyPressed(input::key);
        canvas.setOnKeyTyped(input::typed);
    }

    private void press(MouseEvent event) {
        grid.canvas().requestFocus();
        pressed = event.getButton() == MouseButton.PRIMARY ? grid.pick(event.getX(), event.getY()) : -1;
        if (pressed >= 0 && event.isShortcutDown() && !event.isShiftDown()) {
            model.toggle(pressed);
            return;
        }
        SlotRange selected = model.selected();
        carriedFrom = model.heapProperty().get();
        boolean onSelection = selected != null
                && carriedFrom != null
                && pressed >= selected.first()
                && pressed <= selected.last()
                && (selected.count() > 1 || carriedFrom.at(pressed) != null);
        carried = onSelection && !event.isShiftDown() ? selected : null;
        if (pressed >= 0 && carried == null) {
            model.select(pressed, event.isShiftDown());
        }
    }

    private void pickUp() {
        if (carried != null) {
            carrying = true;
            // So that the list of heaps hears the pointer, and can show another heap to drop into.
            grid.canvas().startFullDrag();
            grid.canvas().setCursor(Cursor.CLOSED_HAND);
            grid.fireEvent(new SlotDragEvent(SlotDragEvent.STARTED, carried.first()));
        }
    }

    private void release(MouseEvent event) {
        SlotRange landing = carrying ? landing(event) : null;
        boolean moved = landing != null
                && carried != null
                && (landing.first() != carried.first() || model.heapProperty().get() != carriedFrom);
        if (carried != null && !carrying) {
            model.select(pressed, false);
        }
        carried = null;
        carrying = false;
        grid.showLanding(null);
        grid.canvas().setCursor(null);
        if (moved) {
            grid.fireEvent(new SlotDragEvent(
                    SlotDragEvent.DROPPED, requireNonNull(landing).first()));
        }
    }

    /** Null outside the grid, where a drop does nothing. */
    private @Nullable SlotRange landing(MouseEvent event) {
        GridGeometry geometry = model.geometry();
        if (geometry == null || carried == null || !grid.contains(event.getX(), event.getY())) {
            return null;
        }
        long first = Math.max(0, geometry.slotNearest(event.getX(), event.getY()) - (pressed - carried.first()));
        return new SlotRange(first, Math.min(geometry.size(), first + carried.count()) - 1);
    }

    private void drag(MouseEvent event) {
        GridGeometry geometry = model.geometry();
        if (carried != null) {
            grid.showLanding(carrying ? landing(event) : null);
        } else if (geometry != null && !event.isStillSincePress() && pressWasGranted(event)) {
            model.select(geometry.slotNearest(event.getX(), event.getY()), true);
        }
    }

    private void click(MouseEvent event) {
        if (event.getClickCount() == 2 && event.isStillSincePress() && pressWasGranted(event)) {
            model.activate();
        }
    }

    private boolean pressWasGranted(MouseEvent event) {
        SlotRange selected = model.selected();
        return pressed >= 0 && selected != null && (event.isShiftDown() || selected.anchor() == pressed);
    }

    private void scroll(ScrollEvent event) {
        GridGeometry geometry = model.geometry();
        if (geometry != null && (event.isControlDown() || event.isShortcutDown())) {
            wheel += event.getDeltaY();
            if (Math.abs(wheel) >= WHEEL_PER_ZOOM) {
                zoomAbout(new Point2D(event.getX(), event.getY()), geometry);
                wheel = 0;
            }
        } else {
            model.scrollBy(-event.getDeltaY());
        }
        event.consume();
    }

    /** Each step moves slots sideways, so a run of steps keeps the slot that it began on. */
    private void zoomAbout(Point2D pointer, GridGeometry geometry) {
        long slot;
        if (pivot != null && geometry.equals(pivot.after()) && pointer.distance(pivot.pointer()) <= STILL_POINTER) {
            slot = pivot.slot();
        } else {
            long picked = grid.pick(pointer.getX(), pointer.getY());
            slot = picked >= 0 ? picked : geometry.slotNearest(pointer.getX(), pointer.getY());
        }
        model.zoom(wheel > 0, slot);
        pivot = new Pivot(slot, pointer, model.geometry());
    }

    /** By character, since plus and minus lie on other keys in other layouts. */
    private void typed(KeyEvent event) {
        switch (event.getCharacter()) {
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
        long from = selected == null ? geometry.firstRow() * geometry.columns() : model.cursor() >= 0 ? model.cursor() : selected.focus();
        if (event.getCode() == KeyCode.SPACE) {
            event.consume();
            model.toggle(from);
            return;
        }
        if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
            event.consume();
            if (selected == null) {
                model.select(from, false);
            }
            model.activate();
            return;
        }
        long to = destination(event, geometry, from);
        if (to >= 0 && selected != null && event.getCode().isArrowKey() && event.isShortcutDown() && !event.isShiftDown()) {
            event.consume();
            model.moveCursor(to);
        } else if (to >= 0) {
            event.consume();
            model.select(selected == null && event.getCode().isArrowKey() ? from : to, event.isShiftDown());
        }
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
