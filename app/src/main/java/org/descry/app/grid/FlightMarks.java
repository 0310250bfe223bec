package org.descry.app.grid;

import org.descry.app.drawing.Box;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import org.descry.app.ui.Palette;

/** How time shows in the grid: stripes and an hourglass for a slot in flight, and a clock for one that was written too early. */
final class FlightMarks {
    private static final int TILE = 8;
    private static final Map<Palette, ImagePattern> STRIPES = new HashMap<>();

    private FlightMarks() {}

    static Color color(Palette palette) {
        return palette.dark() ? Color.rgb(0x56, 0xd3, 0x64) : Color.rgb(0x1a, 0x7f, 0x37);
    }

    /** The colour of the stripes at a pixel, or 0 between them. Each has an edge, so that it shows on any colour. */
    static int stripeAt(int x, int y, int color, int edge) {
        int phase = (x + y) % TILE;
        return phase < 2 ? color : phase == 2 ? edge : 0;
    }

    static void stripe(GraphicsContext g, Palette palette, Box box, double strength) {
        double alpha = g.getGlobalAlpha();
        g.setGlobalAlpha(alpha * strength);
        g.setFill(STRIPES.computeIfAbsent(palette, FlightMarks::stripes));
        g.fillRect(box.x(), box.y(), box.width(), box.height());
        g.setGlobalAlpha(alpha);
    }

    static void drawHourglass(GraphicsContext g, Palette palette, double x, double y, double size) {
        double wide = size * 0.38;
        double high = size * 0.45;
        double neck = size * 0.07;
        g.setFill(color(palette));
        g.fillPolygon(
                new double[] {x - wide, x + wide, x + neck, x + wide, x - wide, x - neck},
                new double[] {y - high, y - high, y, y + high, y + high, y},
                6);
    }

    static void drawClock(GraphicsContext g, Palette palette, double x, double y, double size) {
        g.save();
        g.translate(x, y);
        g.scale(size / 12, size / 12);
        g.setFill(palette.background());
        g.fillOval(-6, -6, 12, 12);
        g.setStroke(palette.danger());
        g.setLineWidth(1.6);
        g.strokeOval(-5.2, -5.2, 10.4, 10.4);
        g.strokePolyline(new double[] {0, 0, 2.8}, new double[] {-3.4, 0.4, 0.4}, 3);
        g.restore();
    }

    private static ImagePattern stripes(Palette palette) {
        WritableImage tile = new WritableImage(TILE, TILE);
        int color = SlotRaster.argb(color(palette));
        int edge = SlotRaster.argb(palette.background());
        for (int pixel = 0; pixel < TILE * TILE; pixel++) {
            tile.getPixelWriter()
                    .setArgb(pixel % TILE, pixel / TILE, stripeAt(pixel % TILE, pixel / TILE, color, edge));
        }
        return new ImagePattern(tile, 0, 0, TILE, TILE, false);
    }
}
