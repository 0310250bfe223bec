package org.descry.app.panes;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.descry.app.ui.Controls;

/** Lays the panes out where their view model puts them, with dividers that can be dragged. */
public final class Panes extends Region {
    private final PanesViewModel model;
    private final Map<PaneId, Region> panes;
    private final Map<PaneId, Region> dividers = new EnumMap<>(PaneId.class);
    private Map<PaneId, Rectangle2D> places = Map.of();

    public Panes(PanesViewModel model, Map<PaneId, Region> panes) {
        this.model = model;
        this.panes = new EnumMap<>(panes);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        for (PaneId id : PaneId.values()) {
            pane(id).setClip(new Rectangle());
            if (id != PaneId.GRID) {
                dividers.put(id, divider(id));
            }
        }
        getChildren().addAll(dividers.values());
        model.maximised().subscribe(() -> {
            // At once, so that a pane which has just come back can take the keyboard.
            arrange();
            requestLayout();
        });
    }

    /** The pane that has the keyboard, or else the grid. */
    public PaneId focused() {
        return panes.keySet().stream()
                .filter(id -> Controls.holdsFocus(pane(id)))
                .findFirst()
                .orElse(PaneId.GRID);
    }

    public boolean shows(PaneId id) {
        return places.containsKey(id);
    }

    @Override
    public void resize(double width, double height) {
        super.resize(width, height);
        arrange();
    }

    @Override
    protected void layoutChildren() {
        arrange();
    }

    private void arrange() {
        places = model.arrange(getWidth(), getHeight());
        int position = 0;
        for (PaneId id : PaneId.values()) {
            Region pane = pane(id);
            Rectangle2D place = places.get(id);
            // A pane joins the scene when it first shows, because styling it is most of the window's start.
            if (place != null && pane.getParent() == null) {
                getChildren().add(position, pane);
                pane.applyCss();
            }
            position += pane.getParent() == null ? 0 : 1;
            pane.setVisible(place != null);
            if (place != null) {
                pane.resizeRelocate(place.getMinX(), place.getMinY(), place.getWidth(), place.getHeight());
                ((Rectangle) pane.getClip()).setWidth(place.getWidth());
                ((Rectangle) pane.getClip()).setHeight(place.getHeight());
            }
        }
        dividers.forEach(this::placeDivider);
    }

    private void placeDivider(PaneId id, Region divider) {
        Rectangle2D place = places.get(id);
        divider.setVisible(place != null && places.size() > 1);
        double thickness = PanesViewModel.DIVIDER;
        if (place != null && id.hasTabs()) {
            divider.resizeRelocate(place.getMinX(), place.getMinY() - thickness, place.getWidth(), thickness);
        } else if (place != null) {
            double x = id == PaneId.SIDEBAR ? place.getMaxX() : place.getMinX() - thickness;
            divider.resizeRelocate(x, place.getMinY(), thickness, place.getHeight());
        }
    }

    private Region divider(PaneId id) {
        Region divider = new Region();
        divider.setId("divider-" + id);
        divider.getStyleClass().add("pane-divider");
        divider.setCursor(id.hasTabs() ? Cursor.V_RESIZE : Cursor.H_RESIZE);
        divider.setOnMouseDragged(event -> {
            Point2D at = sceneToLocal(event.getSceneX(), event.getSceneY());
            Rectangle2D place = places.get(id);
            if (place != null) {
                double across = id == PaneId.SIDEBAR ? at.getX() : place.getMaxX() - at.getX();
                model.resize(id, id.hasTabs() ? place.getMaxY() - at.getY() : across);
            }
        });
        divider.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                model.forgetSize(id);
            }
        });
        return divider;
    }

    private Region pane(PaneId id) {
        return requireNonNull(panes.get(id));
    }
}
