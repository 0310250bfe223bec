package org.descry.app.ui;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/** Scroll panes, in pixels. */
public final class Scrolling {
    private Scrolling() {}

    /** Lays the pane out, and scrolls as little as it takes to show a child of its content. */
    public static void reveal(ScrollPane pane, Node child) {
        pane.applyCss();
        // From the parent, since what stands around the pane may have changed its height too.
        pane.getParent().layout();
        scrollNear(pane, scrolled(pane), child);
    }

    /** How many pixels of the content lie above the pane. */
    public static double scrolled(ScrollPane pane) {
        return pane.getVvalue() * hidden(pane);
    }

    /** Scrolls a pane that is laid out to the place nearest {@code pixels} that shows the child, if there is one. */
    public static void scrollNear(ScrollPane pane, double pixels, @Nullable Node child) {
        double above = pixels;
        if (child != null) {
            Bounds place = child.getBoundsInParent();
            above = Math.min(
                    place.getMinY(),
                    Math.max(pixels, place.getMaxY() - pane.getViewportBounds().getHeight()));
        }
        pane.setVvalue(hidden(pane) == 0 ? 0 : Math.min(1, above / hidden(pane)));
    }

    private static double hidden(ScrollPane pane) {
        return Math.max(
                0,
                pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight());
    }
}
