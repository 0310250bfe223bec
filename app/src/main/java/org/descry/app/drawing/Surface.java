package org.descry.app.drawing;

import java.util.function.Supplier;

/** Something to draw on: the screen, an SVG file or a PNG file. Points are given as x, y, x, y and so on. */
public interface Surface extends TextMetrics {
    ColorScheme colors();

    void fillRect(double x, double y, double width, double height, Rgba color);

    void fillRoundRect(double x, double y, double width, double height, double radius, Rgba color);

    void strokeRoundRect(double x, double y, double width, double height, double radius, double line, Rgba color);

    void fillPolygon(Rgba color, double... points);

    /** Joins the points with a line that has round ends. */
    void line(Rgba color, double line, double... points);

    /** Draws one line of text whose middle is at {@code y}. */
    void text(Face face, String text, double x, double y, Align align, Rgba color);

    void bitmap(Bitmap bitmap, double x, double y);

    /** Fills a rectangle with copies of a bitmap that never changes. */
    void tile(Bitmap tile, double x, double y, double width, double height);

    /** Multiplies the opacity of each shape. */
    void faded(double alpha, Runnable draw);

    /** Moves the origin to a point, and scales about it. */
    void placed(double x, double y, double scale, Runnable draw);

    /** Gives shapes a tooltip, where the format has them. */
    default void titled(Supplier<String> title, Runnable draw) {
        draw.run();
    }

    default void fillCircle(double x, double y, double radius, Rgba color) {
        fillRoundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius, color);
    }

    default void strokeCircle(double x, double y, double radius, double line, Rgba color) {
        strokeRoundRect(x - radius, y - radius, 2 * radius, 2 * radius, radius, line, color);
    }
}
