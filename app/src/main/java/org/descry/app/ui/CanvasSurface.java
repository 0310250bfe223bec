package org.descry.app.ui;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.model.text.Glyphs;

/** Draws on a JavaFX canvas. One is made for each painting. */
public final class CanvasSurface implements Surface {
    private static final Map<Bitmap, Uploaded> IMAGES = new WeakHashMap<>();

    private final GraphicsContext g;
    private final ColorScheme colors;
    private final Map<Rgba, Color> paints = new HashMap<>();

    /** A bitmap's own pixels as an image. */
    private static final class Uploaded {
        private final PixelBuffer<IntBuffer> buffer;
        private final WritableImage image;
        private int version;

        Uploaded(Bitmap bitmap) {
            buffer = new PixelBuffer<>(
                    bitmap.width(),
                    bitmap.height(),
                    IntBuffer.wrap(bitmap.argb()),
                    PixelFormat.getIntArgbPreInstance());
            image = new WritableImage(buffer);
            version = bitmap.version();
        }
    }

    public CanvasSurface(GraphicsContext g, Palette palette) {
        this.g = g;
        colors = palette.scheme();
    }

    @Override
    public ColorScheme colors() {
        return colors;
    }

    @Override
    public double advance(Face face, int codePoint) {
        return Lettering.of(face).advance(codePoint);
    }

    @Override
    public void fillRect(double x, double y, double width, double height, Rgba color) {
        g.setFill(paint(color));
        g.fillRect(x, y, width, height);
    }

    @Override
    public void fillRoundRect(double x, double y, double width, double height, double radius, Rgba color) {
        g.setFill(paint(color));
        g.fillRoundRect(x, y, width, height, 2 * radius, 2 * radius);
    }

    @Override
    public void strokeRoundRect(
            double x, double y, double width, double height, double radius, double line, Rgba color) {
        g.setStroke(paint(color));
        g.setLineWidth(line);
        g.setLineJoin(StrokeLineJoin.MITER);
        g.strokeRoundRect(x, y, width, height, 2 * radius, 2 * radius);
    }

    @Override
    public void fillPolygon(Rgba color, double... points) {
        g.setFill(paint(color));
        g.fillPolygon(everyOther(points, 0), everyOther(points, 1), points.length / 2);
    }

    @Override
    public void line(Rgba color, double line, double... points) {
        g.setStroke(paint(color));
        g.setLineWidth(line);
        g.setLineCap(StrokeLineCap.ROUND);
        g.setLineJoin(StrokeLineJoin.ROUND);
        g.strokePolyline(everyOther(points, 0), everyOther(points, 1), points.length / 2);
    }

    @Override
    public void text(Face face, String text, double x, double y, Align align, Rgba color) {
        TextAlignment alignment = switch (align) {
            case LEFT -> TextAlignment.LEFT;
            case CENTER -> TextAlignment.CENTER;
            case RIGHT -> TextAlignment.RIGHT;
        };
        Lettering.of(face).draw(g, Glyphs.shown(text), x, y, alignment, paint(color));
    }

    @Override
    public void bitmap(Bitmap bitmap, double x, double y) {
        g.setImageSmoothing(false);
        g.drawImage(image(bitmap), x, y);
    }

    @Override
    public void tile(Bitmap tile, double x, double y, double width, double height) {
        g.setFill(new ImagePattern(image(tile), 0, 0, tile.width(), tile.height(), false));
        g.fillRect(x, y, width, height);
    }

    @Override
    public void faded(double alpha, Runnable draw) {
        double before = g.getGlobalAlpha();
        g.setGlobalAlpha(before * alpha);
        draw.run();
        g.setGlobalAlpha(before);
    }

    @Override
    public void placed(double x, double y, double scale, Runnable draw) {
        g.save();
        g.translate(x, y);
        g.scale(scale, scale);
        draw.run();
        g.restore();
    }

    private Color paint(Rgba color) {
        return paints.computeIfAbsent(color, Palette::toColor);
    }

    private static WritableImage image(Bitmap bitmap) {
        Uploaded uploaded = IMAGES.computeIfAbsent(bitmap, Uploaded::new);
        if (uploaded.version != bitmap.version()) {
            uploaded.version = bitmap.version();
            uploaded.buffer.updateBuffer(unused -> null);
        }
        return uploaded.image;
    }

    private static double[] everyOther(double[] points, int first) {
        double[] picked = new double[points.length / 2];
        Arrays.setAll(picked, index -> points[2 * index + first]);
        return picked;
    }
}
