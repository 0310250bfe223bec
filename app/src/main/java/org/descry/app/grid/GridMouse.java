package org.descry.app.grid;

import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseDragEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.descry.app.picture.GridGeometry;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** Turns the mouse into requests to the grids. It listens to the whole stack, since a press may change which grid is where. */
final class GridMouse {
    /** A touchpad reports many small movements where a wheel reports one notch. */
    private static final double WHEEL_PER_ZOOM = 30;

    private static final double STILL_POINTER = 6;

    private record Pivot(
            long slot, Point2D pointer, @Nullable GridGeometry after) {}

    private record Press(Heap heap, long slot) {}

    private final StackViewModel heaps;
    private final GridViewModel model;
    private final HeapStack stack;
    private @Nullable Press pressed;
    /** The selection that the button went down on, which a drag then carries. */
    private SlotDragEvent.@Nullable Slots carried;

    private boolean carrying;
    private double wheel;
    private @Nullable Pivot pivot;

    private GridMouse(StackViewModel heaps, HeapStack stack) {
        this.heaps = heaps;
        this.stack = stack;
        model = heaps.main();
    }

    static void install(StackViewModel heaps, HeapStack stack) {
        GridMouse mouse = new GridMouse(heaps, stack);
        stack.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> mouse.cancel());
        stack.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                mouse.cancel();
            }
        });
        stack.setOnMousePressed(mouse::press);
        stack.setOnMouseDragged(mouse::drag);
        stack.setOnDragDetected(event -> mouse.detectDrag());
        stack.setOnMouseReleased(mouse::release);
        stack.setOnMouseClicked(mouse::click);
        stack.setOnScroll(mouse::scroll);
        stack.setOnMouseDragOver(event -> mouse.resourceOver(event, false));
        stack.setOnMouseDragReleased(event -> mouse.resourceOver(event, true));
        stack.setOnMouseDragExited(event -> stack.showLanding(null, null));
    }

    private void press(MouseEvent event) {
        HeapStack.Spot spot = spotUnder(event);
        if (spot == null) {
            return;
        }
        stack.mainGrid().requestFocus();
        long slot = spot.pick();
        boolean selected = spot.model().selectedSlots().contains(slot);
        if (spot.y() < 0) {
            heaps.selectHeap(spot.heap());
        } else if (slot < 0 || event.getButton() == MouseButton.MIDDLE) {
            return;
        } else if (event.getButton() != MouseButton.PRIMARY || event.isPopupTrigger()) {
            if (!selected) {
                spot.model().select(slot, false);
            }
        } else if (event.isShortcutDown() && !event.isShiftDown()) {
            spot.model().toggle(slot);
        } else {
            pressed = new Press(spot.heap(), slot);
            SlotSet slots = spot.model().selectedSlots();
            if (selected
                    && !event.isShiftDown()
                    && (slots.size() > 1 || spot.heap().at(slot) != null)) {
                carried = new SlotDragEvent.Slots(spot.heap(), slots);
            } else {
                spot.model().select(slot, event.isShiftDown());
            }
        }
    }

    private void detectDrag() {
        if (carried != null) {
            // So that the list of heaps hears the pointer, and can show another heap to drop into.
            stack.startFullDrag();
            pickUp(carried);
        }
    }

    private void pickUp(SlotDragEvent.Slots slots) {
        carried = slots;
        carrying = true;
        stack.setCursor(Cursor.CLOSED_HAND);
        stack.fireEvent(new SlotDragEvent(
                SlotDragEvent.STARTED, slots, slots.heap(), slots.slots().get(0)));
    }

    private void drag(MouseEvent event) {
        Press press = pressed;
        HeapStack.Spot spot = spotUnder(event);
        if (carrying) {
            stack.showLanding(spot, landing(spot));
        } else if (press != null && carried == null && !event.isStillSincePress() && wasGranted(press, event)) {
            boolean inAnotherHeap = spot != null && spot.heap() != press.heap() && spot.pick() >= 0;
            HeapStack.Spot own = stack.spotOn(model, event.getX(), event.getY());
            if (inAnotherHeap && !event.isShiftDown() && press.heap().at(press.slot()) != null) {
                // No range reaches into another heap, so this is the slot being taken there.
                model.select(press.slot(), false);
                pickUp(new SlotDragEvent.Slots(press.heap(), model.selectedSlots()));
                stack.showLanding(spot, landing(spot));
            } else if (own != null) {
                model.select(own.nearest(), true);
            }
        }
    }

    private void release(MouseEvent event) {
        HeapStack.Spot spot = spotUnder(event);
        SlotRange landing = carrying ? landing(spot) : null;
        SlotDragEvent.Slots slots = carried;
        if (slots != null && !carrying && pressed != null) {
            model.select(pressed.slot(), false);
        }
        boolean moved =
                spot != null && pressed != null && (spot.heap() != pressed.heap() || spot.nearest() != pressed.slot());
        putDown();
        if (moved && spot != null && landing != null && slots != null) {
            stack.fireEvent(new SlotDragEvent(SlotDragEvent.DROPPED, slots, spot.heap(), landing.first()));
        }
    }

    /** Null where a drop does nothing. */
    private @Nullable SlotRange landing(HeapStack.@Nullable Spot spot) {
        if (spot == null
                || spot.y() < 0
                || spot.y() > spot.geometry().contentHeight()
                || carried == null
                || pressed == null) {
            return null;
        }
        long first = Math.max(0, spot.nearest() - carried.slots().countBelow(pressed.slot()));
        return new SlotRange(
                first, Math.min(spot.geometry().size(), first + carried.slots().size()) - 1);
    }

    private void cancel() {
        pressed = null;
        putDown();
    }

    private void putDown() {
        if (carrying) {
            stack.showLanding(null, null);
            stack.setCursor(null);
        }
        carried = null;
        carrying = false;
    }

    private void resourceOver(MouseDragEvent event, boolean dropped) {
        String resource = DraggedResource.of(event);
        HeapStack.Spot spot = spotUnder(event);
        long slot = spot == null || resource == null ? -1 : spot.pick();
        if (event.getGestureSource() instanceof DraggedResource) {
            stack.showLanding(spot, slot < 0 || dropped ? null : SlotRange.of(slot));
        }
        if (dropped && slot >= 0 && spot != null && resource != null) {
            stack.fireEvent(
                    new SlotDragEvent(SlotDragEvent.DROPPED, new SlotDragEvent.Resource(resource), spot.heap(), slot));
        }
    }

    private void click(MouseEvent event) {
        if (event.getClickCount() == 2 && event.isStillSincePress() && pressed != null && wasGranted(pressed, event)) {
            model.activate();
        }
    }

    private boolean wasGranted(Press press, MouseEvent event) {
        SlotRange selected = model.selected();
        return selected != null
                && press.heap() == model.heapProperty().get()
                && (event.isShiftDown() || selected.anchor() == press.slot());
    }

    /** Null outside the stack, and on the scroll bar and the minimap. */
    private HeapStack.@Nullable Spot spotUnder(MouseEvent event) {
        boolean inside = stack.getLayoutBounds().contains(event.getX(), event.getY())
                && event.getX() < stack.mainGrid().getWidth();
        return inside ? stack.spotAt(event.getX(), event.getY()) : null;
    }

    private void scroll(ScrollEvent event) {
        HeapStack.Spot spot = stack.spotOn(model, event.getX(), event.getY());
        if (spot == null || event.getX() >= stack.mainGrid().getWidth()) {
            return;
        }
        if (event.isControlDown() || event.isShortcutDown()) {
            wheel += event.getDeltaY();
            if (Math.abs(wheel) >= WHEEL_PER_ZOOM) {
                zoomAbout(new Point2D(event.getX(), event.getY()), spot);
                wheel = 0;
            }
        } else {
            model.scrollBy(-event.getDeltaY());
        }
        event.consume();
    }

    /** Each step moves slots sideways, so a run of steps keeps the slot that it began on. */
    private void zoomAbout(Point2D pointer, HeapStack.Spot spot) {
        long slot;
        if (pivot != null
                && spot.geometry().equals(pivot.after())
                && pointer.distance(pivot.pointer()) <= STILL_POINTER) {
            slot = pivot.slot();
        } else {
            long picked = spot.pick();
            slot = picked >= 0 ? picked : spot.nearest();
        }
        model.zoom(wheel > 0, slot);
        pivot = new Pivot(slot, pointer, model.geometry());
    }
}
