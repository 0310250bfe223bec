package org.descry.app.footprint;

import java.util.List;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.text.Words;

/** Two views: on one picture if they view one resource, and else on a labelled picture each. */
final class PairPicture {
    private static final double TITLE = 18;
    private static final double TAG = 14;
    private static final double LEAST_BESIDE = 900;
    private static final double WORDS_ONLY = 2 * TITLE + 4;

    private PairPicture() {}

    static void paint(Sketch sketch, ShownView first, ShownView second) {
        Layer a = first.layer(Side.A);
        Layer b = second.layer(Side.B);
        if (a == null || b == null || !a.view().resource().equals(b.view().resource())) {
            apart(sketch, first, second);
        } else if (a.view() instanceof FootprintBytes) {
            BufferPicture.ofPair(sketch, List.of(a, b), List.of(first.name(), second.name()));
        } else {
            new TexturePicture(sketch, a.view().resource(), List.of(a, b)).paint(null);
        }
    }

    /** A view's letter on its colour, and its name, in {@code room} from the margin. */
    static void tag(Sketch sketch, Side side, String name, double y, double room) {
        ColorScheme colors = sketch.colors();
        sketch.rule(Sketch.MARGIN, y - TAG / 2, TAG, TAG, side.color(colors));
        sketch.text(Face.BOLD, side.name(), Sketch.MARGIN + TAG / 2, y, Align.CENTER, colors.background());
        String fitted = sketch.fitted(Face.PLAIN, name, room - TAG - 8);
        sketch.text(Face.PLAIN, fitted, Sketch.MARGIN + TAG + 4, y, Align.LEFT, colors.text());
    }

    private static void apart(Sketch sketch, ShownView first, ShownView second) {
        double wide = sketch.width();
        double high = sketch.height();
        if (wide >= LEAST_BESIDE && wide > 3 * high) {
            alone(sketch.part(0, 0, wide / 2, high), first, Side.A);
            alone(sketch.part(wide / 2, 0, wide / 2, high), second, Side.B);
            return;
        }
        double upper = Math.rint(
                first.footprint() == null ? WORDS_ONLY : second.footprint() == null ? high - WORDS_ONLY : high / 2);
        alone(sketch.part(0, 0, wide, upper), first, Side.A);
        alone(sketch.part(0, upper, wide, Math.max(WORDS_ONLY, high - upper)), second, Side.B);
    }

    private static void alone(Sketch sketch, ShownView view, Side side) {
        Layer layer = view.layer(side);
        double room = sketch.width() - 2 * Sketch.MARGIN;
        if (layer == null) {
            tag(sketch, side, view.name(), TITLE / 2, room);
            String why =
                    sketch.surface().fitted(Face.PLAIN, Words.capitalised(FootprintText.whyNone(view)) + ".", room);
            sketch.text(
                    Face.PLAIN,
                    why,
                    Sketch.MARGIN,
                    TITLE * 1.5,
                    Align.LEFT,
                    sketch.colors().muted());
            return;
        }
        tag(
                sketch,
                side,
                view.name() + ", on " + FootprintText.name(layer.view().resource()),
                TITLE / 2,
                room);
        Sketch under = sketch.part(0, TITLE, sketch.width(), Math.max(1, sketch.height() - TITLE));
        FootprintPicture.paint(under, under.height() < 104 ? withoutDistantCounter(layer) : layer, null);
    }

    /** A counter in another buffer takes a ruler of its own, and the table of members has it too. */
    private static Layer withoutDistantCounter(Layer layer) {
        if (layer.view() instanceof FootprintBytes view
                && view.counter() != null
                && !view.counter().buffer().equals(view.resource())) {
            Footprint bare = new FootprintBytes(
                    view.resource(), view.kind(), view.start(), view.length(), view.elementBytes(), null);
            return new Layer(bare, layer.kind(), false, layer.side());
        }
        return layer;
    }
}
