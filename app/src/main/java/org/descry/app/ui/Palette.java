package org.descry.app.ui;

import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.SlotState;

/** The colours of what is drawn on a canvas. They match AtlantaFX's Primer themes. */
public record Palette(
        boolean dark,
        Color background,
        Color inset,
        Color border,
        Color text,
        Color muted,
        Color accent,
        Color warning,
        Color danger) {
    private static final Palette LIGHT = new Palette(
            false,
            Color.WHITE,
            rgb(0xf0f3f6),
            rgb(0xd0d7de),
            rgb(0x24292f),
            rgb(0x57606a),
            rgb(0x0969da),
            rgb(0xbf8700),
            rgb(0xcf222e));
    private static final Palette DARK = new Palette(
            true,
            rgb(0x0d1117),
            rgb(0x1a2029),
            rgb(0x30363d),
            rgb(0xc9d1d9),
            rgb(0x8b949e),
            rgb(0x58a6ff),
            rgb(0xe3b341),
            rgb(0xf85149));

    public static Palette of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    /** Only the first three share a heap, and they differ in lightness too. Red and amber are left to the states. */
    public Color color(DescriptorKind kind) {
        return switch (kind) {
            case CBV -> rgb(dark ? 0x9be3d0 : 0x4fbfa0);
            case SRV -> rgb(dark ? 0x9a6ee0 : 0x5e35a8);
            case UAV -> rgb(dark ? 0x4aa8e8 : 0x2188cc);
            case RTV -> rgb(dark ? 0x3fbf9a : 0x00876a);
            case DSV -> rgb(dark ? 0x9198f0 : 0x5560c8);
            case SAMPLER -> rgb(dark ? 0x4cc3d0 : 0x12859a);
        };
    }

    public Color color(SlotState state) {
        return switch (state) {
            case EMPTY -> inset;
            case NULL -> muted;
            case VALID -> accent;
            case WARNING -> warning;
            case STALE -> rgb(dark ? 0xdb8fc0 : 0xa8508a);
            case FAULTY -> danger;
        };
    }

    /** The background with {@code strength}, from 0 to 1, of a colour in it. */
    public Color tint(Color color, double strength) {
        return background.interpolate(color, strength);
    }

    /** Draws a state's glyph about a centre. An empty or valid slot has none. */
    public void drawGlyph(GraphicsContext g, SlotState state, double x, double y, double size) {
        g.save();
        g.translate(x, y);
        g.scale(size / 12, size / 12);
        g.setFill(color(state));
        g.setStroke(background);
        g.setLineWidth(1.5);
        g.setLineCap(StrokeLineCap.ROUND);
        switch (state) {
            case EMPTY, VALID -> {}
            case NULL -> {
                g.setStroke(color(state));
                g.setLineWidth(1.2);
                g.strokeOval(-4, -4, 8, 8);
                g.strokeLine(-4.5, 4.5, 4.5, -4.5);
            }
            case WARNING -> {
                g.fillPolygon(new double[] {0, 6.8, -6.8}, new double[] {-6.4, 5.6, 5.6}, 3);
                g.strokeLine(0, -1.8, 0, 1);
                g.strokeLine(0, 3.5, 0, 3.6);
            }
            case STALE -> {
                g.fillPolygon(new double[] {0, 6.6, 0, -6.6}, new double[] {-6.6, 0, 6.6, 0}, 4);
                g.strokeLine(-2.4, 0, 2.4, 0);
            }
            case FAULTY -> {
                g.fillOval(-6, -6, 12, 12);
                g.strokeLine(-2.3, -2.3, 2.3, 2.3);
                g.strokeLine(-2.3, 2.3, 2.3, -2.3);
            }
        }
        g.restore();
    }

    private static Color rgb(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
    }
}
