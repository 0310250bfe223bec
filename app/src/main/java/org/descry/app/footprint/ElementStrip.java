package org.descry.app.footprint;

import static org.descry.model.text.Words.grouped;

import java.math.BigInteger;
import java.util.List;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Rgba;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources.Span;

/** A buffer view magnified: its first and last elements, with the index that a shader uses and the byte where each starts. */
final class ElementStrip {
    /** With the wedge that leads to it, and the numbers under it. */
    static final double HEIGHT = 64;

    private static final double WEDGE = 18;
    private static final double BAR = 26;
    private static final double WIDEST_CELL = 150;

    private ElementStrip() {}

    /** Only a view that counts bytes can have more elements than a UINT holds. */
    static boolean suits(FootprintBytes view) {
        return view.elements().signum() > 0 && view.elements().bitLength() <= Integer.SIZE;
    }

    /** Drawn before the ruler, whose lower numbers lie on the wedge. */
    static void paint(Sketch sketch, FootprintBytes view, ByteScale scale, double rulerBottom, Rgba color) {
        long count = view.elements().longValue();
        BigInteger size = BigInteger.valueOf(view.elementBytes());
        long inside = scale.size()
                .subtract(view.start())
                .max(BigInteger.ZERO)
                .divide(size)
                .min(view.elements())
                .longValue();
        double room = scale.right() - scale.left();
        double least = Math.max(56, 14 + sketch.width(Face.SMALL, grouped(view.end())));
        List<Span> cells = Bands.of(count, List.of(inside, count - 1), (int) (room / least));
        double wide = Math.min(WIDEST_CELL, room / cells.size());
        double right = scale.left() + wide * cells.size();
        double top = rulerBottom + ByteRuler.LINE + WEDGE;
        ColorScheme colors = sketch.colors();
        double from = scale.x(view.start());
        double to = Math.max(from + 2, scale.x(view.end()));
        sketch.polygon(colors.tint(color, 0.1), from, rulerBottom, to, rulerBottom, right, top, scale.left(), top);
        sketch.text(Face.PLAIN, "element", Sketch.MARGIN, top + BAR / 2, Align.LEFT, colors.muted());
        sketch.text(Face.PLAIN, "first byte", Sketch.MARGIN, top + BAR + 10, Align.LEFT, colors.muted());
        for (int at = 0; at < cells.size(); at++) {
            Span cell = cells.get(at);
            double x = scale.left() + at * wide;
            if (cell.first() < inside) {
                sketch.covered(x, top, wide - 2, BAR, color);
            } else {
                sketch.hatched(x, top, wide - 2, BAR);
            }
            String index = sketch.width(Face.PLAIN, Bands.label(cell)) <= wide - 6 ? Bands.label(cell) : "…";
            sketch.text(Face.PLAIN, index, x + wide / 2 - 1, top + BAR / 2, Align.CENTER, colors.text());
            String start = grouped(view.start().add(size.multiply(BigInteger.valueOf(cell.first()))));
            if (sketch.width(Face.SMALL, start) <= wide - 4) {
                sketch.text(Face.SMALL, start, x, top + BAR + 10, Align.LEFT, colors.muted());
            }
        }
    }
}
