package org.descry.app.drawing;

import org.descry.model.state.slot.SlotState;

/** Shows a slot's state by shape, so that it can be read without colour. */
public final class StateGlyph {
    private StateGlyph() {}

    /** Draws about a centre. An empty or valid slot has no glyph. */
    public static void draw(Surface on, SlotState state, double x, double y, double size) {
        if (state != SlotState.EMPTY && state != SlotState.VALID) {
            on.placed(x, y, size / 12, () -> draw(on, state));
        }
    }

    private static void draw(Surface on, SlotState state) {
        Rgba color = on.colors().color(state);
        Rgba ink = on.colors().background();
        switch (state) {
            case EMPTY, VALID -> {}
            case NULL -> {
                on.strokeCircle(0, 0, 4, 1.2, color);
                on.line(color, 1.2, -4.5, 4.5, 4.5, -4.5);
            }
            case WARNING -> {
                on.fillPolygon(color, 0, -6.4, 6.8, 5.6, -6.8, 5.6);
                on.line(ink, 1.5, 0, -1.8, 0, 1);
                on.line(ink, 1.5, 0, 3.5, 0, 3.6);
            }
            case STALE -> {
                on.fillPolygon(color, 0, -6.6, 6.6, 0, 0, 6.6, -6.6, 0);
                on.line(ink, 1.5, -2.4, 0, 2.4, 0);
            }
            case FAULTY -> {
                on.fillCircle(0, 0, 6, color);
                on.line(ink, 1.5, -2.3, -2.3, 2.3, 2.3);
                on.line(ink, 1.5, -2.3, 2.3, 2.3, -2.3);
            }
        }
    }
}
