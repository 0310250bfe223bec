package org.descry.app.ui;

import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;

/** A canvas that fills the room it is given, and is painted at most once in a pulse. */
public abstract class CanvasPane extends Region {
    private final Canvas canvas = new Canvas();
    private final ObservableValue<Palette> palette;
    private boolean outdated = true;

    protected CanvasPane(ObservableValue<Palette> palette) {
        this.palette = palette;
        canvas.setManaged(false);
        getChildren().add(canvas);
        palette.addListener((property, old, now) -> repaint());
    }

    public final Canvas canvas() {
        return canvas;
    }

    public final void repaint() {
        outdated = true;
        requestLayout();
    }

    /** Paints on a canvas that holds only the background. */
    protected abstract void paint(GraphicsContext g, Palette colors);

    @Override
    protected void layoutChildren() {
        if (!outdated && canvas.getWidth() == getWidth() && canvas.getHeight() == getHeight()) {
            return;
        }
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.setFill(palette.getValue().background());
        g.fillRect(0, 0, getWidth(), getHeight());
        if (getWidth() >= 1 && getHeight() >= 1) {
            g.save();
            paint(g, palette.getValue());
            g.restore();
        }
        outdated = false;
    }
}
