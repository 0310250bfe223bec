package org.descry.app.grid;

import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.util.Duration;
import org.descry.model.state.slot.Heap;

/** The details of the slot under the pointer. It floats in the pane and never takes the mouse or the focus. */
final class HoverCard extends Label {
    private static final double WIDEST = 380;
    private static final double OFFSET = 16;

    private final GridViewModel model;
    private final GridCanvas grid;
    private final PauseTransition delay = new PauseTransition(Duration.millis(350));

    HoverCard(GridViewModel model, GridCanvas grid) {
        this.model = model;
        this.grid = grid;
        setId("slotDetails");
        getStyleClass().add("hover-card");
        setWrapText(true);
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
        grid.addEventHandler(MouseEvent.MOUSE_MOVED, event -> follow(event.getX(), event.getY()));
        grid.addEventHandler(MouseEvent.MOUSE_EXITED, event -> dismiss());
        grid.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> dismiss());
        model.picture().subscribe(this::dismiss);
    }

    private void follow(double x, double y) {
        if (isVisible()) {
            showAt(x, y);
        } else {
            delay.setOnFinished(event -> showAt(x, y));
            delay.playFromStart();
        }
    }

    private void showAt(double x, double y) {
        Heap heap = model.heapProperty().get();
        long slot = grid.pick(x, y);
        setVisible(heap != null && slot >= 0);
        if (heap == null || slot < 0) {
            return;
        }
        setText(grid.details(heap, slot));
        applyCss();
        Bounds room = getParent().getLayoutBounds();
        Point2D pointer = getParent().sceneToLocal(grid.localToScene(x, y));
        double width = Math.ceil(Math.min(WIDEST, prefWidth(-1)));
        double height = Math.ceil(prefHeight(width));
        resizeRelocate(
                beside(pointer.getX(), width, room.getWidth()),
                beside(pointer.getY(), height, room.getHeight()),
                width,
                height);
    }

    private static double beside(double pointer, double size, double room) {
        return Math.rint(pointer + OFFSET + size <= room ? pointer + OFFSET : Math.max(0, pointer - OFFSET - size));
    }

    private void dismiss() {
        delay.stop();
        setVisible(false);
    }
}
