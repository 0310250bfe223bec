package org.descry.app.grid;

import org.descry.app.drawing.Box;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.CanvasPane;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;

/** What the colours and glyphs of the shown heap mean, with how many slots are in each state. */
final class Legend extends CanvasPane {
    private static final double HEIGHT = 24;
    private static final double SWATCH = 11;
    private static final List<SlotState> STATES =
            List.of(SlotState.NULL, SlotState.WARNING, SlotState.STALE, SlotState.FAULTY);

    private final GridViewModel model;

    Legend(GridViewModel model, ObservableValue<Palette> palette) {
        super(palette);
        this.model = model;
        setMinHeight(HEIGHT);
        setPrefHeight(HEIGHT);
        canvas().setId("legend");
        canvas().setAccessibleRole(AccessibleRole.TEXT);
        model.contentsProperty().addListener((property, old, now) -> repaint());
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        HeapContents contents = model.contentsProperty().get();
        if (contents == null) {
            return;
        }
        Heap heap = contents.heap();
        double x = 12;
        for (DescriptorKind kind : DescriptorKind.values()) {
            if (heap.takes(kind)) {
                g.setFill(colors.color(kind));
                g.fillRoundRect(x, (HEIGHT - SWATCH) / 2, SWATCH, SWATCH, 4, 4);
                x = caption(g, kind.noun(), x, colors.muted());
            }
        }
        x += 10;
        List<String> spoken = new ArrayList<>();
        long early = contents.countTooEarly();
        for (SlotState state : STATES) {
            colors.drawGlyph(g, state, x + SWATCH / 2, HEIGHT / 2, SWATCH);
            long count = heap.count(state) - (state == SlotState.FAULTY ? Math.max(0, early) : 0);
            x = tally(g, colors, count, SlotText.state(state), x, spoken);
        }
        if (early != 0) {
            FlightMarks.drawClock(g, colors, x + SWATCH / 2, HEIGHT / 2, SWATCH);
            x = early < 0
                    ? caption(g, "too early", x, colors.muted())
                    : tally(g, colors, early, "too early", x, spoken);
        }
        SlotsInFlight inFlight = contents.inFlight();
        if (inFlight != null) {
            FlightMarks.stripe(g, colors, new Box(x, Math.rint((HEIGHT - SWATCH) / 2), SWATCH, SWATCH), 1);
            x += SWATCH + 2;
            FlightMarks.drawHourglass(g, colors, x + SWATCH / 2, HEIGHT / 2, SWATCH);
            tally(g, colors, inFlight.count(), "in flight", x, spoken);
        }
        canvas().setAccessibleText(String.join(", ", spoken));
    }

    private static double tally(
            GraphicsContext g, Palette colors, long count, String what, double x, List<String> spoken) {
        String counted = grouped(count) + " " + what;
        spoken.add(counted);
        return count == 0 ? caption(g, what, x, colors.muted()) : caption(g, counted, x, colors.text());
    }

    /** Returns where the next entry starts. */
    private static double caption(GraphicsContext g, String text, double x, Color color) {
        Lettering.PLAIN.draw(g, text, x + SWATCH + 5, HEIGHT / 2, TextAlignment.LEFT, color);
        return Math.rint(x + SWATCH + 5 + Lettering.PLAIN.width(text) + 12);
    }
}
