package org.descry.app.footprint;

import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Rgba;

/** One of two compared views. The two may be of one kind, so each has a letter and a colour of its own. */
public enum Side {
    A,
    B;

    public Rgba color(ColorScheme colors) {
        return this == A ? colors.accent() : Rgba.of(colors.dark() ? 0x3fb950 : 0x1a7f37);
    }
}
