package org.descry.app.footprint;

import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import org.descry.app.drawing.Figure;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.CanvasSurface;
import org.descry.app.ui.Palette;
import org.jspecify.annotations.Nullable;

/** Shows a footprint's picture. Showing is cheap: drawing waits for the pulse. */
public final class PictureCanvas extends CanvasPane {
    private FootprintPicture picture = FootprintPicture.ofNothing("");

    public PictureCanvas(ObservableValue<Palette> palette, String id) {
        super(palette);
        setId(id);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    }

    public void show(FootprintPicture next) {
        picture = next;
        setAccessibleText(next.sentence());
        repaint();
    }

    /** What it shows, at the size that it has; null if that is only a sentence. */
    public @Nullable Figure figure() {
        return picture.isDrawn() ? picture.figure(getWidth(), getHeight()) : null;
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        picture.paint(new CanvasSurface(g, colors), 0, getWidth(), getHeight());
    }
}
