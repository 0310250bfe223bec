package org.descry.app.window;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.descry.app.workspace.Settings;

/** A main pane and a side pane. The side pane keeps its size in pixels, also between runs, as far as there is room. */
final class RememberedSplit extends SplitPane {
    private static final double LARGEST_SHARE = 0.6;

    private final Settings settings;
    private String key;
    private final boolean sideFirst;
    private double sideSize;
    private double laidOutExtent;

    RememberedSplit(Settings settings, String name, Side side, double usualSize, Region main, Region sidePane) {
        this.settings = settings;
        key = "pane." + name;
        sideFirst = side == Side.LEFT || side == Side.TOP;
        sideSize = settings.number(key, usualSize);
        setOrientation(side.isVertical() ? Orientation.HORIZONTAL : Orientation.VERTICAL);
        getItems().addAll(sideFirst ? List.of(sidePane, main) : List.of(main, sidePane));
        // Only a drag says what the user wants; the divider also moves when the window is too small.
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (event.getTarget() instanceof Node node && node.getParent() == this) {
                Platform.runLater(this::remember);
            }
        });
    }

    /** Changes to the size that is remembered under another name. */
    void resizeAs(String name, double usualSize) {
        key = "pane." + name;
        sideSize = settings.number(key, usualSize);
        laidOutExtent = 0;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double extent = getOrientation() == Orientation.HORIZONTAL ? getWidth() : getHeight();
        if (extent > 0 && extent != laidOutExtent) {
            laidOutExtent = extent;
            double share = Math.min(LARGEST_SHARE, sideSize / extent);
            setDividerPositions(sideFirst ? share : 1 - share);
            super.layoutChildren();
        }
    }

    private void remember() {
        double position = getDividerPositions()[0];
        sideSize = (sideFirst ? position : 1 - position) * laidOutExtent;
        settings.put(key, sideSize);
    }
}
