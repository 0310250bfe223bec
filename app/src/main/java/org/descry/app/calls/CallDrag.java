package org.descry.app.calls;

import javafx.animation.AnimationTimer;
import javafx.scene.Cursor;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.descry.app.ui.LiveList;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** Holds the Calls list, and lets a row be dragged to another place. A line shows where it will land. */
final class CallDrag extends StackPane {
    /** A click may wander this far. */
    private static final double SLACK = 6;

    /** The list scrolls while the mouse is this near its top or bottom, and the faster the further out it is. */
    private static final double EDGE = 16;

    private static final double SPEED_PER_PIXEL = 15;

    private final LiveList<Step> list;
    private final CallActions actions;
    private final Region line = new Region();
    private final EdgeScroll edgeScroll = new EdgeScroll();
    private @Nullable Step held;
    private boolean isDragging;
    private double pressedY;
    private double mouseY;
    /** The index of the call that it would land before; -1 while a release would move nothing. */
    private int gap = -1;

    private boolean isBeside;

    CallDrag(LiveList<Step> list, CallActions actions) {
        this.list = list;
        this.actions = actions;
        line.setId("callLanding");
        line.setManaged(false);
        line.setMouseTransparent(true);
        line.setVisible(false);
        getChildren().addAll(list, line);
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::press);
        addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> release());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (isDragging && event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                stop();
            }
        });
        // A dialog takes the release away.
        list.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                stop();
            }
        });
    }

    @Override
    public void requestFocus() {
        list.requestFocus();
    }

    private void press(MouseEvent event) {
        stop();
        int row = LiveList.rowOf(event);
        if (row >= 0 && event.getButton() == MouseButton.PRIMARY) {
            held = list.getItems().get(row);
            pressedY = event.getY();
        }
    }

    private void drag(MouseEvent event) {
        if (held == null || (!isDragging && Math.abs(event.getY() - pressedY) < SLACK)) {
            return;
        }
        event.consume();
        if (!isDragging) {
            isDragging = true;
            setCursor(Cursor.CLOSED_HAND);
            edgeScroll.start();
        }
        mouseY = event.getY();
        isBeside = event.getX() < 0 || event.getX() > getWidth();
        aim();
    }

    private void aim() {
        VirtualFlow<?> flow = list.flow();
        IndexedCell<?> first = flow == null ? null : flow.getFirstVisibleCell();
        if (first == null || held == null) {
            return;
        }
        double y = Math.max(0, Math.min(getHeight(), mouseY));
        int nearest = first.getIndex() + (int) Math.round((y - first.getLayoutY()) / CallLists.ROW_HEIGHT);
        nearest = Math.min(nearest, list.getItems().size());
        gap = isBeside || nearest == held.index() || nearest == held.index() + 1 ? -1 : nearest;
        double lineY = first.getLayoutY() + (nearest - first.getIndex()) * CallLists.ROW_HEIGHT - 1;
        line.resizeRelocate(0, Math.max(0, Math.min(getHeight() - 2, lineY)), getWidth(), 2);
        line.setVisible(gap >= 0);
    }

    private void release() {
        Step moved = held;
        int before = gap;
        stop();
        if (moved != null && before >= 0) {
            actions.move(moved, before > moved.index() ? before - 1 : before);
        }
    }

    private void stop() {
        held = null;
        isDragging = false;
        gap = -1;
        line.setVisible(false);
        setCursor(null);
        edgeScroll.stop();
    }

    private final class EdgeScroll extends AnimationTimer {
        private long last;

        @Override
        public void start() {
            last = 0;
            super.start();
        }

        @Override
        public void handle(long now) {
            double seconds = last == 0 ? 0 : Math.min(0.1, (now - last) / 1e9);
            last = now;
            double past = Math.min(0, mouseY - EDGE) + Math.max(0, mouseY - (getHeight() - EDGE));
            VirtualFlow<?> flow = list.flow();
            if (past != 0 && flow != null && !isBeside) {
                flow.scrollPixels(past * SPEED_PER_PIXEL * seconds);
                flow.layout();
                aim();
            }
        }
    }
}
