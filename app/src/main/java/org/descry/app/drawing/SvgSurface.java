package org.descry.app.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.descry.model.text.Glyphs;

/** Draws as SVG. It needs no fonts: the reader's machine sets the text, whose width is estimated from Arial's. */
public final class SvgSurface implements Surface {
    private static final TextMetrics ESTIMATE = SvgSurface::estimate;
    private static final int FIRST_WIDE_SCRIPT = 0x2e80;

    private final ColorScheme colors;
    private final StringBuilder shapes = new StringBuilder();
    private final Map<Bitmap, String> tiles = new HashMap<>();

    private SvgSurface(ColorScheme colors) {
        this.colors = colors;
    }

    public static String render(Figure figure, ColorScheme colors) {
        SvgSurface svg = new SvgSurface(colors);
        String width = number(Math.ceil(figure.width()));
        String height = number(Math.ceil(figure.height().applyAsDouble(ESTIMATE)));
        svg.add("<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='" + height + "' viewBox='0 0 "
                + width + " " + height + "' font-family='Arial, Helvetica, Liberation Sans, sans-serif'>");
        svg.add("<title>" + escaped(figure.title()) + "</title>");
        svg.add("<rect width='100%' height='100%'" + paint("fill", colors.background()) + "/>");
        figure.painter().accept(svg);
        svg.add("</svg>");
        return svg.shapes.toString();
    }

    @Override
    public ColorScheme colors() {
        return colors;
    }

    @Override
    public double advance(Face face, int codePoint) {
        return estimate(face, codePoint);
    }

    @Override
    public void fillRect(double x, double y, double width, double height, Rgba color) {
        add("<rect" + box(x, y, width, height) + paint("fill", color) + "/>");
    }

    @Override
    public void fillRoundRect(double x, double y, double width, double height, double radius, Rgba color) {
        add("<rect" + box(x, y, width, height) + " rx='" + number(radius) + "'" + paint("fill", color) + "/>");
    }

    @Override
    public void strokeRoundRect(
            double x, double y, double width, double height, double radius, double line, Rgba color) {
        add("<rect" + box(x, y, width, height) + " rx='" + number(radius) + "'" + stroke(color, line) + "/>");
    }

    @Override
    public void fillPolygon(Rgba color, double... points) {
        add("<polygon" + points(points) + paint("fill", color) + "/>");
    }

    @Override
    public void line(Rgba color, double line, double... points) {
        add("<polyline" + points(points) + stroke(color, line) + " stroke-linecap='round' stroke-linejoin='round'/>");
    }

    @Override
    public void text(Face face, String text, double x, double y, Align align, Rgba color) {
        String anchor = align == Align.LEFT ? "" : " text-anchor='" + (align == Align.CENTER ? "middle'" : "end'");
        add("<text x='" + number(Math.rint(x)) + "' y='" + number(face.baseline(y)) + "' font-size='" + face.size()
                + "'" + (face.isBold() ? " font-weight='bold'" : "") + anchor + paint("fill", color) + ">"
                + escaped(text) + "</text>");
    }

    @Override
    public void bitmap(Bitmap bitmap, double x, double y) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            PngEncoder.write(bitmap, true, png);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        add("<image xmlns:xlink='http://www.w3.org/1999/xlink'" + box(x, y, bitmap.width(), bitmap.height())
                + " image-rendering='optimizeSpeed' xlink:href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "'/>");
    }

    @Override
    public void tile(Bitmap tile, double x, double y, double width, double height) {
        if (!tiles.containsKey(tile)) {
            tiles.put(tile, "tile" + tiles.size());
            add("<pattern id='" + tiles.get(tile) + "' patternUnits='userSpaceOnUse'"
                    + box(0, 0, tile.width(), tile.height()) + ">");
            bitmap(tile, 0, 0);
            add("</pattern>");
        }
        add("<rect" + box(x, y, width, height) + " fill='url(#" + tiles.get(tile) + ")'/>");
    }

    @Override
    public void faded(double alpha, Runnable draw) {
        group("<g opacity='" + number(alpha) + "'>", draw);
    }

    @Override
    public void placed(double x, double y, double scale, Runnable draw) {
        String scaled = scale == 1 ? "" : " scale(" + number(scale) + ")";
        group("<g transform='translate(" + number(x) + " " + number(y) + ")" + scaled + "'>", draw);
    }

    @Override
    public void titled(Supplier<String> title, Runnable draw) {
        group("<g><title>" + escaped(title.get()) + "</title>", draw);
    }

    private void group(String start, Runnable draw) {
        add(start);
        draw.run();
        add("</g>");
    }

    private void add(String element) {
        shapes.append(element).append('\n');
    }

    private static double estimate(Face face, int codePoint) {
        double ems;
        if (codePoint >= FIRST_WIDE_SCRIPT || "…—→@W".indexOf(codePoint) >= 0) {
            ems = 1;
        } else if ("mwM%".indexOf(codePoint) >= 0) {
            ems = 0.85;
        } else if (" ijlftrI.,:;'!|/[]()-·".indexOf(codePoint) >= 0) {
            ems = 0.31;
        } else {
            ems = Character.isUpperCase(codePoint) ? 0.72 : 0.57;
        }
        return ems * face.size() * (face.isBold() ? 1.07 : 1);
    }

    private static String box(double x, double y, double width, double height) {
        return " x='" + number(x) + "' y='" + number(y) + "' width='" + number(Math.max(0, width)) + "' height='"
                + number(Math.max(0, height)) + "'";
    }

    private static String points(double... points) {
        return Arrays.stream(points).mapToObj(SvgSurface::number).collect(Collectors.joining(" ", " points='", "'"));
    }

    private static String stroke(Rgba color, double line) {
        return " fill='none'" + paint("stroke", color) + " stroke-width='" + number(line) + "'";
    }

    private static String paint(String what, Rgba color) {
        return " " + what + "='#" + Integer.toHexString(color.rgb() | 1 << 24).substring(1) + "'"
                + (color.alpha() < 1 ? " " + what + "-opacity='" + number(color.alpha()) + "'" : "");
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Long.toString(hundredths / 100) : Double.toString(hundredths / 100.0);
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        // XML cannot hold most control characters, even as references.
        Glyphs.shown(text)
                .codePoints()
                .forEach(
                        c -> safe.append(c > '~' || "<>&'\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c)));
        return safe.toString();
    }
}
