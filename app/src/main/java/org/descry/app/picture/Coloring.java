package org.descry.app.picture;

import java.util.List;
import java.util.Map;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Rgba;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.Scan;
import org.jspecify.annotations.Nullable;

/** The colour of every slot of a layout. A resource or a format has the same colour in each heap. */
public final class Coloring {
    public static final Coloring BY_KIND = plain(ColorBy.KIND);

    /** The shade of a slot that has no resource or format, or that has not been looked at yet. */
    static final int NEUTRAL = 0;

    static final int SHADES = 10;
    static final int AGES = 6;

    private static final int[] LIGHT = {
        0x2188cc, 0x2da44e, 0x8250df, 0x9a6b3f, 0x17b8b0, 0xe070b0, 0x9aa81b, 0x24418f, 0x1f6b4a, 0x8fb8f0
    };
    private static final int[] DARK = {
        0x4aa8e8, 0x56c271, 0xa984f0, 0xc49a6c, 0x5fe0d0, 0xf08cc4, 0xc3d152, 0x5f6ff0, 0x2a8f7a, 0xc5e2f7
    };
    private static final int[] OLDEST_TO_NEWEST = {0x7048b0, 0x4f68d0, 0x2b93c8, 0x22b0a0, 0x4fc25f, 0xaccf2f};

    private final ColorBy by;
    private final @Nullable Map<Heap, HeapShades> shades;

    Coloring(ColorBy by, @Nullable Map<Heap, HeapShades> shades) {
        this.by = by;
        this.shades = shades;
    }

    /** One that has looked at no slot, which is enough unless {@link ColorBy#needsScan}. */
    public static Coloring plain(ColorBy by) {
        return new Coloring(by, null);
    }

    public static Scan<Coloring> of(ColorBy by, List<Heap> heaps, NamedShades named) {
        return by.needsScan()
                ? ShadeScan.of(by, heaps, named).map(found -> new Coloring(by, found))
                : Scan.of(plain(by));
    }

    public ColorBy by() {
        return by;
    }

    @Nullable
    HeapShades shadesOf(Heap heap) {
        return shades == null ? null : shades.get(heap);
    }

    /** The one colour that stands for a slot. A slot that needs attention has its state's, in every mode. */
    Rgba solid(ColorScheme colors, int summary, int shade) {
        SlotState state = SlotSummary.state(summary);
        if (state == SlotState.VALID || (state == SlotState.NULL && shade != NEUTRAL)) {
            return sound(colors, SlotSummary.kind(summary), shade);
        }
        return state == SlotState.NULL ? colors.tint(colors.color(state), 0.45) : colors.color(state);
    }

    /** The colour that a slot has if nothing is wrong with it. */
    Rgba sound(ColorScheme colors, DescriptorKind kind, int shade) {
        if (by.needsScan()) {
            return color(colors, shade);
        }
        return by == ColorBy.KIND ? colors.color(kind) : colors.color(SlotState.VALID);
    }

    Rgba color(ColorScheme colors, int shade) {
        if (shade == NEUTRAL) {
            return colors.muted();
        }
        int[] all = by == ColorBy.LAST_WRITE ? OLDEST_TO_NEWEST : colors.dark() ? DARK : LIGHT;
        return Rgba.of(all[Math.min(shade, all.length) - 1]);
    }
}
