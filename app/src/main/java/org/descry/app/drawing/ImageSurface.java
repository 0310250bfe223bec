package org.descry.app.drawing;

import static org.descry.model.text.Words.grouped;

import java.awt.AWTError;
import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.descry.model.text.Glyphs;

/** Draws into pixels with Java2D, which needs fonts but no display. */
public final class ImageSurface implements Surface {
    /** The most pixels in an image, which take four bytes each, twice over. */
    public static final long MOST_PIXELS = 1 << 24;
    /** Pixels to a unit, so that a figure stays sharp on a slide. A figure too large for that gets one. */
    private static final int SCALE = 2;

    private final ColorScheme colors;
    private final Fonts fonts;
    private Graphics2D g;
    private double alpha = 1;

    private static final class Fonts implements TextMetrics {
        private final FontRenderContext context = new FontRenderContext(null, true, true);
        private final Map<Face, Font> fonts = new EnumMap<>(Face.class);
        private final Map<Integer, Double> advances = new HashMap<>();

        Font of(Face face) {
            return fonts.computeIfAbsent(
                    face, unused -> new Font(Font.SANS_SERIF, face.isBold() ? Font.BOLD : Font.PLAIN, face.size()));
        }

        @Override
        public double advance(Face face, int codePoint) {
            return advances.computeIfAbsent(
                    codePoint << Byte.SIZE | face.size() << 1 | (face.isBold() ? 1 : 0),
                    unused -> of(face).getStringBounds(Character.toString(codePoint), context)
                            .getWidth());
        }
    }

    private ImageSurface(ColorScheme colors, Fonts fonts, Graphics2D g) {
        this.colors = colors;
        this.fonts = fonts;
        this.g = g;
    }

    public static Bitmap render(Figure figure, ColorScheme colors) throws FigureException {
        Fonts fonts = loadFonts();
        long width = Math.max(1, (long) Math.ceil(figure.width()));
        long height = Math.max(1, (long) Math.ceil(figure.height().applyAsDouble(fonts)));
        if (width * height > MOST_PIXELS) {
            throw new FigureException(
                    "The figure would be %s × %s pixels, and a PNG may have at most %s. Use SVG, which has no such limit."
                            .formatted(grouped(width), grouped(height), grouped(MOST_PIXELS)),
                    null);
        }
        int scale = width * height * SCALE * SCALE <= MOST_PIXELS ? SCALE : 1;
        Bitmap pixels = new Bitmap((int) width * scale, (int) height * scale);
        BufferedImage image = new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(scale, scale);
        ImageSurface surface = new ImageSurface(colors, fonts, g);
        surface.fillRect(0, 0, (double) width, (double) height, colors.background());
        figure.painter().accept(surface);
        g.dispose();
        image.getRaster().getDataElements(0, 0, pixels.width(), pixels.height(), pixels.argb());
        return pixels;
    }

    private static Fonts loadFonts() throws FigureException {
        // Otherwise AWT would look for a display, and on a Mac fight JavaFX for the main thread.
        System.setProperty("java.awt.headless", "true");
        try {
            Fonts fonts = new Fonts();
            fonts.advance(Face.PLAIN, 'x');
            return fonts;
        } catch (LinkageError | InternalError | AWTError | RuntimeException missing) {
            throw new FigureException(
                    "A PNG needs a font and the libraries that draw it, and Java could not load them. On Debian or"
                            + " Ubuntu, install fontconfig, libharfbuzz0b and fonts-dejavu-core. SVG needs none of these.",
                    missing);
        }
    }

    @Override
    public ColorScheme colors() {
        return colors;
    }

    @Override
    public double advance(Face face, int codePoint) {
        return fonts.advance(face, codePoint);
    }

    @Override
    public void fillRect(double x, double y, double width, double height, Rgba color) {
        in(color).fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void fillRoundRect(double x, double y, double width, double height, double radius, Rgba color) {
        in(color).fill(new RoundRectangle2D.Double(x, y, width, height, 2 * radius, 2 * radius));
    }

    @Override
    public void strokeRoundRect(
            double x, double y, double width, double height, double radius, double line, Rgba color) {
        g.setStroke(new BasicStroke((float) line));
        in(color).draw(new RoundRectangle2D.Double(x, y, width, height, 2 * radius, 2 * radius));
    }

    @Override
    public void fillPolygon(Rgba color, double... points) {
        in(color).fill(path(points));
    }

    @Override
    public void line(Rgba color, double line, double... points) {
        g.setStroke(new BasicStroke((float) line, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        in(color).draw(path(points));
    }

    @Override
    public void text(Face face, String text, double x, double y, Align align, Rgba color) {
        String shown = Glyphs.shown(text);
        g.setFont(fonts.of(face));
        in(color).drawString(shown, (float) align.start(Math.rint(x), width(face, shown)), (float) face.baseline(y));
    }

    @Override
    public void bitmap(Bitmap bitmap, double x, double y) {
        g.drawImage(image(bitmap), AffineTransform.getTranslateInstance(x, y), null);
    }

    @Override
    public void tile(Bitmap tile, double x, double y, double width, double height) {
        g.setPaint(new TexturePaint(image(tile), new Rectangle2D.Double(0, 0, tile.width(), tile.height())));
        g.fill(new Rectangle2D.Double(x, y, width, height));
    }

    @Override
    public void faded(double by, Runnable draw) {
        double before = alpha;
        alpha *= by;
        within(() -> g.setComposite(AlphaComposite.SrcOver.derive((float) alpha)), draw);
        alpha = before;
    }

    @Override
    public void placed(double x, double y, double scale, Runnable draw) {
        within(() -> g.transform(new AffineTransform(scale, 0, 0, scale, x, y)), draw);
    }

    private void within(Runnable change, Runnable draw) {
        Graphics2D outer = g;
        g = (Graphics2D) outer.create();
        change.run();
        draw.run();
        g.dispose();
        g = outer;
    }

    private Graphics2D in(Rgba color) {
        g.setColor(new Color(color.argb(), true));
        return g;
    }

    private static Path2D path(double... points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points[0], points[1]);
        for (int at = 2; at < points.length; at += 2) {
            path.lineTo(points[at], points[at + 1]);
        }
        return path;
    }

    private static BufferedImage image(Bitmap bitmap) {
        BufferedImage image = new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, bitmap.width(), bitmap.height(), bitmap.argb());
        return image;
    }
}
