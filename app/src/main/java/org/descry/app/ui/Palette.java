package org.descry.app.ui;

import javafx.scene.paint.Color;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Rgba;

/** A {@link ColorScheme} in JavaFX's colours. */
public record Palette(ColorScheme scheme) {
    private static final Palette LIGHT = new Palette(ColorScheme.LIGHT);
    private static final Palette DARK = new Palette(ColorScheme.DARK);

    public static Palette of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    public Color background() {
        return toColor(scheme.background());
    }

    public Color border() {
        return toColor(scheme.border());
    }

    public Color text() {
        return toColor(scheme.text());
    }

    public Color muted() {
        return toColor(scheme.muted());
    }

    public Color accent() {
        return toColor(scheme.accent());
    }

    public Color warning() {
        return toColor(scheme.warning());
    }

    /** The background with {@code strength}, from 0 to 1, of a colour in it. */
    public Color tint(Color color, double strength) {
        return background().interpolate(color, strength);
    }

    public static Color toColor(Rgba color) {
        return Color.rgb(color.rgb() >> 16, color.rgb() >> 8 & 0xff, color.rgb() & 0xff, color.alpha());
    }
}
