package org.descry.app.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** One slice of a texture view as an image, the texels around an address enlarged, and that texel's bytes. */
final class TexelView extends CanvasPane {
    private static final double MARGIN = 12;
    /** What the images leave for the lines beside them. */
    private static final double TEXT_WIDTH = 380;

    private static final double LINE = 17;
    private static final int MOST_SAMPLES = 96;
    private static final int NEAR = 8;
    private static final double LEAST_MARK = 5;

    /** A rectangle of texels and where it is drawn. */
    private record Frame(long x, long y, long columns, long rows, double left, double width, double height) {}

    private final List<Frame> frames = new ArrayList<>();
    private @Nullable Shown shown;
    private List<Long> address = List.of();

    TexelView(ObservableValue<Palette> palette, Consumer<List<Long>> pick) {
        super(palette);
        setId("playImage");
        setOnMouseClicked(event -> frames.stream()
                .filter(frame -> event.getX() >= frame.left()
                        && event.getX() < frame.left() + frame.width()
                        && event.getY() < frame.height())
                .findFirst()
                .ifPresent(frame -> pick.accept(moved(
                        frame.x() + (long) ((event.getX() - frame.left()) / frame.width() * frame.columns()),
                        frame.y() + (long) (event.getY() / frame.height() * frame.rows())))));
    }

    void show(Shown next, List<Long> at) {
        shown = next;
        address = at;
        repaint();
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        frames.clear();
        Shown now = shown;
        if (now == null) {
            return;
        }
        ViewAddressing addressing = now.addressing();
        Extent first = addressing.element(moved(0, 0));
        Extent texel = addressing.element(address);
        List<String> lines = new ArrayList<>();
        double left = MARGIN;
        if (first != null) {
            long width = addressing.width(addressing.along(ViewAddressing.MIP, address));
            long height = addressing.height(addressing.along(ViewAddressing.MIP, address));
            boolean enlarges = Math.max(width, height) > 2 * NEAR;
            double room = Math.max(getWidth() / 4, (getWidth() - TEXT_WIDTH) / (enlarges ? 2 : 1));
            left = frame(0, 0, width, height, left, room);
            if (enlarges) {
                left = frame(
                        near(ViewAddressing.X, width),
                        near(ViewAddressing.Y, height),
                        Math.min(NEAR, width),
                        Math.min(NEAR, height),
                        left,
                        room);
            }
            Extent slice = first.part(0, width * height * first.length());
            frames.forEach(frame -> paintFrame(g, colors, now, frame, slice, width));
            lines.add("%s×%s %s, mip %s of %s"
                    .formatted(
                            width,
                            height,
                            addressing.format(),
                            first.surface().mip(),
                            Words.printable(addressing.resource().name())));
        }
        String place = addressing.axes().stream()
                .map(axis -> axis + " " + addressing.along(axis, address))
                .collect(Collectors.joining(", "));
        lines.addAll(
                texel == null
                        ? List.of(place + " is outside the view.")
                        : List.of("At " + place + ": " + now.text(texel), "Bytes: " + now.hex(texel)));
        lines.add("Click a texel to pick it. Hatched texels are undefined.");
        for (int i = 0; i < lines.size() && LINE * (i + 1) <= getHeight() + 2; i++) {
            Lettering.PLAIN.draw(
                    g,
                    Lettering.PLAIN.fitted(lines.get(i), getWidth() - left),
                    left,
                    8 + LINE * i,
                    TextAlignment.LEFT,
                    i == lines.size() - 1 ? colors.muted() : colors.text());
        }
        setAccessibleText(String.join("\n", lines));
    }

    private long near(String axis, long size) {
        return Math.max(
                0, Math.min(size - NEAR, requireNonNull(shown).addressing().along(axis, address) - NEAR / 2));
    }

    /** Gives where the next thing may start. */
    private double frame(long x, long y, long columns, long rows, double left, double room) {
        double scale = Math.min(Math.max(8, getHeight() - 6) / rows, room / columns);
        Frame frame = new Frame(
                x,
                y,
                columns,
                rows,
                left,
                Math.max(8, Math.floor(columns * scale)),
                Math.max(8, Math.floor(rows * scale)));
        frames.add(frame);
        return left + frame.width() + MARGIN;
    }

    private void paintFrame(GraphicsContext g, Palette colors, Shown now, Frame frame, Extent slice, long width) {
        int size = now.addressing().elementBytes();
        g.save();
        g.beginPath();
        g.rect(frame.left(), 0, frame.width(), frame.height());
        g.clip();
        g.setStroke(colors.warning());
        for (double x = -frame.height(); x < frame.width(); x += 6) {
            g.strokeLine(frame.left() + x, frame.height(), frame.left() + x + frame.height(), 0);
        }
        g.restore();
        long across = Math.min(MOST_SAMPLES, frame.columns());
        long down = Math.min(MOST_SAMPLES, frame.rows());
        for (long row = 0; row < down; row++) {
            for (long column = 0; column < across; column++) {
                long index =
                        (frame.y() + row * frame.rows() / down) * width + frame.x() + column * frame.columns() / across;
                double x = Math.floor(frame.width() * column / across);
                double y = Math.floor(frame.height() * row / down);
                g.setFill(colour(now.values(slice.part(index * size, size)), now.sort()));
                g.fillRect(
                        frame.left() + x,
                        y,
                        Math.floor(frame.width() * (column + 1) / across) - x,
                        Math.floor(frame.height() * (row + 1) / down) - y);
            }
        }
        g.setStroke(colors.border());
        g.strokeRect(frame.left() - 0.5, 0.5, frame.width() + 1, frame.height());
        mark(
                g,
                frame,
                now.addressing().along(ViewAddressing.X, address),
                now.addressing().along(ViewAddressing.Y, address),
                colors.text(),
                colors);
        for (Extent lit : now.lit()) {
            long index = (lit.start() - slice.start()) / size;
            if (lit.overlaps(slice) && lit.length() <= size) {
                mark(g, frame, index % width, index / width, colors.accent(), colors);
            } else if (lit.overlaps(slice)) {
                outline(g, new Rectangle2D(frame.left(), 1, frame.width(), frame.height()), colors.accent(), colors);
            }
        }
    }

    private static void mark(GraphicsContext g, Frame frame, long x, long y, Color color, Palette colors) {
        if (x >= frame.x() && x < frame.x() + frame.columns() && y >= frame.y() && y < frame.y() + frame.rows()) {
            double wide = frame.width() / frame.columns();
            double high = frame.height() / frame.rows();
            outline(
                    g,
                    new Rectangle2D(
                            frame.left() + (x - frame.x()) * wide,
                            (y - frame.y()) * high,
                            Math.max(LEAST_MARK, wide),
                            Math.max(LEAST_MARK, high)),
                    color,
                    colors);
        }
    }

    /** With a rim, so that it shows on a texel of any colour. */
    private static void outline(GraphicsContext g, Rectangle2D box, Color color, Palette colors) {
        for (double line : new double[] {4, 2}) {
            g.setLineWidth(line);
            g.setStroke(line > 2 ? colors.background() : color);
            g.strokeRect(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
        }
        g.setLineWidth(1);
    }

    /** Alpha is left out, or a zeroed texture could not be seen. One component is grey, and integers run from 0 to 255. */
    private static Color colour(List<OptionalInt> values, TexelCodec.Sort sort) {
        if (values.stream().anyMatch(OptionalInt::isEmpty)) {
            return Color.TRANSPARENT;
        }
        double[] levels = new double[3];
        for (int i = 0; i < Math.min(levels.length, values.size()); i++) {
            int bits = values.get(i).getAsInt();
            double level = sort == TexelCodec.Sort.FLOAT
                    ? Float.intBitsToFloat(bits)
                    : (sort == TexelCodec.Sort.SINT ? bits : Integer.toUnsignedLong(bits)) / 255.0;
            levels[i] = level > 0 ? Math.min(1, level) : 0;
        }
        return values.size() == 1 ? Color.gray(levels[0]) : Color.color(levels[0], levels[1], levels[2]);
    }

    /** The address with another x and y. */
    private List<Long> moved(long x, long y) {
        ViewAddressing addressing = requireNonNull(shown).addressing();
        return addressing.axes().stream()
                .map(axis -> axis.equals(ViewAddressing.X)
                        ? x
                        : axis.equals(ViewAddressing.Y) ? y : addressing.along(axis, address))
                .toList();
    }
}
