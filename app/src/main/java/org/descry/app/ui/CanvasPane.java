package org.descry.app.ui;

import javafx.beans.value.ObservableValue;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** A canvas that fills the room it is given, and is painted at most once in a pulse. */
public abstract class CanvasPane extends Region {
    private final Canvas canvas = new Canvas();
    private final ObservableValue<Palette> palette;
    private final Scale shrink = new Scale();
    private boolean outdated = true;

    protected CanvasPane(ObservableValue<Palette> palette) {
        this.palette = palette;
        canvas.setManaged(false);
        canvas.setMouseTransparent(true);
        canvas.getTransforms().add(shrink);
        getChildren().add(canvas);
        palette.addListener((property, old, now) -> repaint());
    }

    public final void repaint() {
        outdated = true;
        requestLayout();
    }

    /** Paints on a canvas that holds only the background. */
    protected abstract void paint(GraphicsContext g, Palette colors);

    @Override
    protected void layoutChildren() {
        // A canvas is a bitmap, which larger text would blur. So it is painted at the size at which it shows.
        double factor = getLocalToSceneTransform().getMxx();
        double width = getWidth() * factor;
        double height = getHeight() * factor;
        if (!outdated && canvas.getWidth() == width && canvas.getHeight() == height) {
            return;
        }
        canvas.setWidth(width);
        canvas.setHeight(height);
        shrink.setX(1 / factor);
        shrink.setY(1 / factor);
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.setFill(palette.getValue().background());
        g.fillRect(0, 0, width, height);
        if (getWidth() >= 1 && getHeight() >= 1) {
            g.save();
            g.scale(factor, factor);
            paint(g, palette.getValue());
            g.restore();
        }
        outdated = false;
    }
}
