package org.descry.app.footprint;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;

/** A canvas of some size, with the strokes that the footprint pictures share. */
record Sketch(GraphicsContext g, Palette palette, double width, double height) {
    static final double MARGIN = 12;

    private static final double HATCH_SPACING = 6;

    /** Memory that exists. */
    void ground(double x, double y, double wide, double high) {
        box(x, y, wide, high, palette.inset(), palette.border());
    }

    /** Memory that a view covers. */
    void covered(double x, double y, double wide, double high, Color color) {
        box(x, y, wide, high, palette.tint(color, 0.3), color);
    }

    /** Memory that a view asks for and that does not exist. */
    void hatched(double x, double y, double wide, double high) {
        box(x, y, wide, high, palette.tint(palette.danger(), 0.1), palette.danger());
        g.setStroke(palette.danger().deriveColor(0, 1, 1, 0.55));
        for (double reach = HATCH_SPACING; reach < wide + high - 2; reach += HATCH_SPACING) {
            double low = Math.min(reach, high - 2);
            double far = Math.min(reach, wide - 2);
            g.strokeLine(x + 1 + reach - low, y + 1 + low, x + 1 + far, y + 1 + reach - far);
        }
    }

    /** Memory that a real device wrote: a row of dots along its upper edge. */
    void dotted(double x, double y, double wide) {
        for (double at = 2; at == 2 || at + 3 < wide; at += HATCH_SPACING) {
            rule(x + at, y + 2, 3, 3, palette.text());
        }
    }

    void rule(double x, double y, double wide, double high, Color color) {
        g.setFill(color);
        g.fillRect(Math.rint(x), Math.rint(y), wide, high);
    }

    /** Writes centred text, unless it is wider than {@code room}. Says whether it did. */
    boolean centred(Lettering lettering, String text, double x, double y, double room, Color color) {
        boolean fits = lettering.width(text) <= room;
        if (fits) {
            lettering.draw(g, text, x, y, TextAlignment.CENTER, color);
        }
        return fits;
    }

    private void box(double x, double y, double wide, double high, Color fill, Color edge) {
        double across = Math.max(2, Math.rint(x + wide) - Math.rint(x));
        double down = Math.max(2, Math.rint(y + high) - Math.rint(y));
        rule(x, y, across, down, edge);
        rule(Math.rint(x) + 1, Math.rint(y) + 1, across - 2, down - 2, fill);
    }
}
