package org.descry.app.grid;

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
        canvas().setAccessibleRole(AccessibleRole.TEXT);
        model.contentsProperty().addListener((property, old, now) -> repaint());
    }

    @Override
    protected void paint(GraphicsContext g, Palette colors) {
        Heap heap = model.heapProperty().get();
        if (heap == null) {
            return;
        }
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
        for (SlotState state : STATES) {
            long count = heap.count(state);
            String counted = grouped(count) + " " + SlotText.state(state);
            colors.drawGlyph(g, state, x + SWATCH / 2, HEIGHT / 2, SWATCH);
            x = count == 0
                    ? caption(g, SlotText.state(state), x, colors.muted())
                    : caption(g, counted, x, colors.text());
            spoken.add(counted);
        }
        canvas().setAccessibleText(String.join(", ", spoken));
    }

    /** Returns where the next entry starts. */
    private static double caption(GraphicsContext g, String text, double x, Color color) {
        Lettering.PLAIN.draw(g, text, x + SWATCH + 5, HEIGHT / 2, TextAlignment.LEFT, color);
        return Math.rint(x + SWATCH + 5 + Lettering.PLAIN.width(text) + 12);
    }
}
