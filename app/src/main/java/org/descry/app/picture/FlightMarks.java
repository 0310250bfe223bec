package org.descry.app.picture;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;

/** How time shows in the grid: stripes and an hourglass for a slot in flight, and a clock for one that was written too early. */
final class FlightMarks {
    private static final int TILE = 8;
    private static final Map<ColorScheme, Bitmap> STRIPES = new ConcurrentHashMap<>();

    private FlightMarks() {}

    static Rgba color(ColorScheme colors) {
        return Rgba.of(colors.dark() ? 0x56d364 : 0x1a7f37);
    }

    /** The colour of the stripes at a pixel, or 0 between them. Each has an edge, so that it shows on any colour. */
    static int stripeAt(int x, int y, int color, int edge) {
        int phase = (x + y) % TILE;
        return phase < 2 ? color : phase == 2 ? edge : 0;
    }

    static void stripe(Surface on, Box box, double strength) {
        Bitmap tile = STRIPES.computeIfAbsent(on.colors(), FlightMarks::stripes);
        on.faded(strength, () -> on.tile(tile, box.x(), box.y(), box.width(), box.height()));
    }

    static void drawHourglass(Surface on, double x, double y, double size) {
        on.placed(
                x,
                y,
                size / 12,
                () -> on.fillPolygon(color(on.colors()), -4.6, -5.4, 4.6, -5.4, 0.8, 0, 4.6, 5.4, -4.6, 5.4, -0.8, 0));
    }

    static void drawClock(Surface on, double x, double y, double size) {
        on.placed(x, y, size / 12, () -> {
            on.fillCircle(0, 0, 6, on.colors().background());
            on.strokeCircle(0, 0, 5.2, 1.6, on.colors().danger());
            on.line(on.colors().danger(), 1.6, 0, -3.2, 0, 0.4, 2.6, 0.4);
        });
    }

    private static Bitmap stripes(ColorScheme colors) {
        Bitmap tile = new Bitmap(TILE, TILE);
        int color = color(colors).argb();
        Arrays.setAll(
                tile.argb(),
                pixel -> stripeAt(
                        pixel % TILE, pixel / TILE, color, colors.background().argb()));
        return tile;
    }
}
