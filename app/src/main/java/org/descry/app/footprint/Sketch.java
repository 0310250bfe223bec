package org.descry.app.footprint;

import java.util.Arrays;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;

/**
 * A part of a surface, with the strokes that the footprint pictures share. It magnifies what is drawn itself, so that
 * edges fall on whole pixels at any zoom.
 *
 * @param left where it starts on the surface, as does {@code top}
 * @param width its size in its own units, as is {@code height}
 */
record Sketch(Surface surface, double left, double top, double zoom, double width, double height) {
    static final double MARGIN = 12;
    private static final double HATCH_SPACING = 6;
    /** A picture grows with its room once that is larger than this both ways. */
    private static final double AMPLE_WIDTH = 610;

    private static final double AMPLE_HEIGHT = 250;
    private static final double GREATEST_ZOOM = 1.8;

    static Sketch of(Surface surface, double top, double width, double height) {
        double zoom = Math.min(GREATEST_ZOOM, Math.min(width / AMPLE_WIDTH, height / AMPLE_HEIGHT));
        return new Sketch(surface, 0, top, 1, width, height).zoomed(Math.max(1, zoom));
    }

    Sketch zoomed(double factor) {
        return new Sketch(surface, left, top, zoom * factor, width / factor, height / factor);
    }

    /** The same room, drawn smaller if it is lower than {@code least}. */
    Sketch atLeast(double least) {
        return height < least ? zoomed(Math.max(0.5, height / least)) : this;
    }

    Sketch part(double x, double y, double wide, double high) {
        return new Sketch(surface, left + x * zoom, top + y * zoom, zoom, wide, high);
    }

    ColorScheme colors() {
        return surface.colors();
    }

    /** Memory that exists. */
    void ground(double x, double y, double wide, double high) {
        box(x, y, wide, high, colors().inset(), colors().border());
    }

    /** Memory that a view covers. */
    void covered(double x, double y, double wide, double high, Rgba color) {
        box(x, y, wide, high, colors().tint(color, 0.3), color);
    }

    /** Memory that a view asks for and that does not exist. */
    void hatched(double x, double y, double wide, double high) {
        box(x, y, wide, high, colors().tint(colors().danger(), 0.1), colors().danger());
        Rgba color = colors().danger().withAlpha(0.55);
        for (double reach = HATCH_SPACING; reach < wide + high - 2; reach += HATCH_SPACING) {
            double low = Math.min(reach, high - 2);
            double far = Math.min(reach, wide - 2);
            surface.line(color, 1, placed(x + 1 + reach - low, y + 1 + low, x + 1 + far, y + 1 + reach - far));
        }
    }

    /** Memory that a real device wrote: a row of dots along its upper edge. */
    void dotted(double x, double y, double wide) {
        for (double at = 2; at == 2 || at + 3 < wide; at += HATCH_SPACING) {
            rule(x + at, y + 2, 3, 3, colors().text());
        }
    }

    void rule(double x, double y, double wide, double high, Rgba color) {
        surface.fillRect(pixelX(x), pixelY(y), Math.rint(wide * zoom), Math.rint(high * zoom), color);
    }

    void polygon(Rgba color, double... points) {
        surface.fillPolygon(color, placed(points));
    }

    /** Writes one line whose middle is at {@code y}. */
    void text(Face face, String text, double x, double y, Align align, Rgba color) {
        if (zoom == 1) {
            surface.text(face, text, left + x, top + y, align, color);
        } else {
            surface.placed(pixelX(x), pixelY(y), zoom, () -> surface.text(face, text, 0, 0, align, color));
        }
    }

    /** Writes centred text, unless it is wider than {@code room}. Says whether it did. */
    boolean centred(Face face, String text, double x, double y, double room, Rgba color) {
        boolean fits = width(face, text) <= room;
        if (fits) {
            text(face, text, x, y, Align.CENTER, color);
        }
        return fits;
    }

    double width(Face face, String text) {
        return surface.width(face, text);
    }

    String fitted(Face face, String text, double room) {
        return surface.fittedInMiddle(face, text, room);
    }

    private void box(double x, double y, double wide, double high, Rgba fill, Rgba edge) {
        double across = Math.max(2, pixelX(x + wide) - pixelX(x));
        double down = Math.max(2, pixelY(y + high) - pixelY(y));
        surface.fillRect(pixelX(x), pixelY(y), across, down, edge);
        surface.fillRect(pixelX(x) + 1, pixelY(y) + 1, across - 2, down - 2, fill);
    }

    private double[] placed(double... points) {
        double[] placed = new double[points.length];
        Arrays.setAll(placed, at -> (at % 2 == 0 ? left : top) + points[at] * zoom);
        return placed;
    }

    private double pixelX(double x) {
        return Math.rint(left + x * zoom);
    }

    private double pixelY(double y) {
        return Math.rint(top + y * zoom);
    }
}
