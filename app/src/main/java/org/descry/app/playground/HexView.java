package org.descry.app.playground;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ScrollBar;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.text.Words;
import org.descry.model.tools.playground.Result;
import org.jspecify.annotations.Nullable;

/** A buffer view's bytes in hexadecimal, beside the values that they stand for. Only the rows in sight are read. */
final class HexView extends CanvasPane {
    private static final double ROW = 16;
    private static final double BYTES_LEFT = 76;
    private static final double BYTE = 18;
    private static final double VALUE = 72;
    private static final int MOST_VALUES = 4;
    private static final int MOST_BYTES = 16;

    private final ScrollBar bar = new ScrollBar();
    private @Nullable Shown shown;
    /** What one value, or one typed element, takes. */
    private int cellBytes = 1;
    /** A row never runs from one group into the next. A group is a structure, or else a full row. */
    private int groupBytes = 1;

    private int rowBytes = 1;
    private long reveal = -1;

    HexView(ObservableValue<Palette> palette, Consumer<List<Long>> pick) {
        super(palette);
        setId("playHex");
        bar.setOrientation(Orientation.VERTICAL);
        bar.setFocusTraversable(true);
        bar.setAccessibleText("Rows of memory");
        bar.setManaged(false);
        bar.valueProperty().addListener((property, old, now) -> repaint());
        getChildren().add(bar);
        setOnScroll(event ->
                bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() - event.getDeltaY() / ROW))));
        setOnMouseClicked(event -> pickAt(event.getX(), event.getY(), pick));
    }

    void show(Shown next) {
        ViewAddressing addressing = next.addressing();
        TexelCodec codec = addressing.codec();
        cellBytes = codec == null ? Integer.BYTES : codec.bytes();
        rowBytes = codec == null ? MOST_BYTES : cellBytes * (MOST_VALUES / codec.components());
        groupBytes = addressing.kind() == BufferKind.STRUCTURED ? addressing.elementBytes() : rowBytes;
        rowBytes = Math.min(rowBytes, groupBytes);
        Extent whole = addressing.whole();
        if (shown == null
                || !shown.addressing().whole().equals(whole)
                || shown.addressing().format() != addressing.format()
                || !shown.lit().equals(next.lit())) {
            reveal = next.lit().stream()
                    .filter(whole::overlaps)
                    .mapToLong(lit -> rowOf(Math.max(0, lit.start() - whole.start())))
                    .findFirst()
                    .orElse(shown != null && shown.addressing().whole().equals(whole) ? -1 : 0);
        }
        shown = next;
        repaint();
    }

    @Override
    protected void layoutChildren() {
        long inSight = Math.max(1, (long) (getHeight() / ROW) - 1);
        long rows = shown == null ? 0 : rowOf(shown.addressing().whole().length() - 1) + 1;
        bar.setMax((double) Math.max(0, rows - inSight));
        bar.setVisibleAmount(bar.getMax() * inSight / Math.max(1, rows));
        bar.setBlockIncrement((double) inSight);
        bar.setVisible(rows > inSight);
        boolean away = reveal >= 0 && (reveal < top() || reveal >= top() + inSight);
        bar.setValue(Math.max(0, Math.min(bar.getMax(), away ? reveal - Math.floor(inSight / 2.0) : bar.getValue())));
        reveal = -1;
        bar.resizeRelocate(getWidth() - 10, 0, 10, getHeight());
        super.layoutChildren();
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        Shown now = shown;
        if (now == null) {
            return;
        }
        ViewAddressing addressing = now.addressing();
        Lettering.BOLD.draw(
                g,
                addressing.kind() == BufferKind.RAW ? "address" : "element",
                12,
                ROW / 2,
                TextAlignment.LEFT,
                colors.muted());
        Lettering.BOLD.draw(g, "bytes", BYTES_LEFT, ROW / 2, TextAlignment.LEFT, colors.muted());
        Lettering.BOLD.draw(
                g,
                Lettering.BOLD.fitted(
                        (addressing.codec() == null
                                        ? addressing.kind().adjective()
                                        : addressing.format().name()) + ", from byte "
                                + Words.grouped(addressing.whole().start()) + " of "
                                + Words.printable(addressing.resource().name()),
                        getWidth() - valuesLeft() - 12),
                valuesLeft(),
                ROW / 2,
                TextAlignment.LEFT,
                colors.muted());
        StringBuilder spoken = new StringBuilder();
        for (int i = 0; (i + 1) * ROW < getHeight(); i++) {
            Extent row = row(addressing, top() + i);
            if (row != null) {
                paintRow(g, colors, now, row, (i + 1.5) * ROW);
                spoken.append(label(addressing, row))
                        .append(": ")
                        .append(now.hex(row))
                        .append('\n');
            }
        }
        setAccessibleText(spoken.toString());
    }

    private void paintRow(GraphicsContext g, Palette colors, Shown now, Extent row, double y) {
        Lettering.PLAIN.draw(
                g,
                label(now.addressing(), row),
                Math.min(12, Math.max(0, BYTES_LEFT - 4 - Lettering.PLAIN.width(label(now.addressing(), row)))),
                y,
                TextAlignment.LEFT,
                colors.muted());
        for (int i = 0; i < row.length(); i++) {
            String hex = now.hex(row, i);
            cell(g, colors, hex, BYTES_LEFT + i * BYTE, y, BYTE, now.isLit(row.part(i, 1)), hex.equals("??"));
        }
        double x = valuesLeft();
        for (int at = 0; at + cellBytes <= row.length(); at += cellBytes) {
            Extent place = row.part(at, cellBytes);
            for (OptionalInt value : now.values(place)) {
                cell(g, colors, Result.show(value, now.sort()), x, y, valueWidth(), now.isLit(place), value.isEmpty());
                x += valueWidth();
            }
        }
    }

    private static void cell(
            GraphicsContext g,
            Palette colors,
            String text,
            double x,
            double y,
            double width,
            boolean lit,
            boolean undefined) {
        if (lit) {
            g.setFill(colors.tint(colors.accent(), 0.3));
            g.fillRect(x - 1, y - ROW / 2, width, ROW - 1);
        }
        Lettering.PLAIN.draw(
                g,
                Lettering.PLAIN.fitted(text, width),
                x,
                y,
                TextAlignment.LEFT,
                undefined ? colors.warning() : lit || !text.matches("0+(\\.0)?") ? colors.text() : colors.muted());
    }

    private void pickAt(double x, double y, Consumer<List<Long>> pick) {
        ViewAddressing addressing = requireNonNull(shown).addressing();
        Extent row = y < ROW ? null : row(addressing, top() + (long) (y / ROW) - 1);
        if (row != null) {
            TexelCodec codec = addressing.codec();
            double cells = x < valuesLeft()
                    ? (x - BYTES_LEFT) / BYTE / cellBytes
                    : (x - valuesLeft()) / valueWidth() / (codec == null ? 1 : codec.components());
            long offset = row.start()
                    - addressing.whole().start()
                    + Math.max(0, Math.min((long) cells, row.length() / cellBytes - 1)) * cellBytes;
            pick.accept(address(addressing, offset));
        }
    }

    private static List<Long> address(ViewAddressing addressing, long offset) {
        long size = addressing.elementBytes();
        return addressing.kind() == BufferKind.RAW
                ? List.of(offset)
                : offset % size == 0 ? List.of(offset / size) : List.of(offset / size, offset % size);
    }

    private static String label(ViewAddressing addressing, Extent row) {
        return address(addressing, row.start() - addressing.whole().start()).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" +"));
    }

    private @Nullable Extent row(ViewAddressing addressing, long index) {
        long within = index % rowsPerGroup() * rowBytes;
        long offset = index / rowsPerGroup() * groupBytes + within;
        long length = Math.min(
                Math.min(rowBytes, groupBytes - within), addressing.whole().length() - offset);
        return length <= 0 ? null : addressing.whole().part(offset, length);
    }

    private long rowOf(long offset) {
        return offset / groupBytes * rowsPerGroup() + offset % groupBytes / rowBytes;
    }

    private long rowsPerGroup() {
        return (groupBytes + rowBytes - 1L) / rowBytes;
    }

    private long top() {
        return Math.round(bar.getValue());
    }

    private double valuesLeft() {
        return BYTES_LEFT + Math.max(rowBytes, 4) * BYTE + 12;
    }

    private double valueWidth() {
        return Math.max(VALUE / 2, Math.min(1.4 * VALUE, (getWidth() - valuesLeft() - 10) / MOST_VALUES));
    }
}
