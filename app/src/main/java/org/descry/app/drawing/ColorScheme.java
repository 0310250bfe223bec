package org.descry.app.drawing;

import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.SlotState;

/** The colours of everything that is drawn. They match AtlantaFX's Primer themes. */
public record ColorScheme(
        boolean dark,
        Rgba background,
        Rgba inset,
        Rgba border,
        Rgba text,
        Rgba muted,
        Rgba accent,
        Rgba warning,
        Rgba danger) {
    public static final ColorScheme LIGHT = new ColorScheme(
            false,
            Rgba.of(0xffffff),
            Rgba.of(0xf0f3f6),
            Rgba.of(0xd0d7de),
            Rgba.of(0x24292f),
            Rgba.of(0x57606a),
            Rgba.of(0x0969da),
            Rgba.of(0xbf8700),
            Rgba.of(0xcf222e));
    public static final ColorScheme DARK = new ColorScheme(
            true,
            Rgba.of(0x0d1117),
            Rgba.of(0x1a2029),
            Rgba.of(0x30363d),
            Rgba.of(0xc9d1d9),
            Rgba.of(0x8b949e),
            Rgba.of(0x58a6ff),
            Rgba.of(0xe3b341),
            Rgba.of(0xf85149));

    /** Only the first three share a heap, and they differ in lightness too. Red and amber are left to the states. */
    public Rgba color(DescriptorKind kind) {
        return Rgba.of(
                switch (kind) {
                    case CBV -> dark ? 0x9be3d0 : 0x4fbfa0;
                    case SRV -> dark ? 0x9a6ee0 : 0x5e35a8;
                    case UAV -> dark ? 0x4aa8e8 : 0x2188cc;
                    case RTV -> dark ? 0x3fbf9a : 0x00876a;
                    case DSV -> dark ? 0x9198f0 : 0x5560c8;
                    case SAMPLER -> dark ? 0x4cc3d0 : 0x12859a;
                });
    }

    public Rgba color(SlotState state) {
        return switch (state) {
            case EMPTY -> inset;
            case NULL -> muted;
            case VALID -> accent;
            case WARNING -> warning;
            case STALE -> Rgba.of(dark ? 0xdb8fc0 : 0xa8508a);
            case FAULTY -> danger;
        };
    }

    /** The background with {@code strength}, from 0 to 1, of a colour in it. */
    public Rgba tint(Rgba color, double strength) {
        return background.mixed(color, strength);
    }
}
