package org.descry.app.picture;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.d3d.format.Format;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.Scan;
import org.descry.model.tools.query.ViewFacts;
import org.jspecify.annotations.Nullable;

/** Goes through the slots once, so that no frame has to, and gives each the number of its colour. */
final class ShadeScan {
    private final ColorBy by;
    private final NamedShades named;
    private final Map<Integer, String> callsOfAge = new HashMap<>();
    private long oldest = Long.MAX_VALUE;
    private long newest;

    private ShadeScan(ColorBy by, NamedShades named) {
        this.named = named;
        this.by = by;
    }

    static Scan<Map<Heap, HeapShades>> of(ColorBy by, List<Heap> heaps, NamedShades named) {
        ShadeScan scan = new ShadeScan(by, named);
        Map<Heap, HeapShades> found = new HashMap<>();
        Scan<Map<Heap, HeapShades>> shading = Scan.each(heaps, scan::shade, found::put, () -> found);
        return by == ColorBy.LAST_WRITE
                ? Scan.each(heaps, scan::date, (heap, unused) -> {}, () -> scan).then(0.5, dated -> shading)
                : shading;
    }

    private Scan<Heap> date(Heap heap) {
        return Scan.usedSlots(
                heap,
                (held, slot) -> {
                    long time = requireNonNull(heap.writeAt(slot)).time();
                    oldest = Math.min(oldest, time);
                    newest = Math.max(newest, time);
                },
                () -> heap);
    }

    private Scan<HeapShades> shade(Heap heap) {
        HeapShades shades = new HeapShades(heap.size());
        return Scan.usedSlots(
                heap,
                (held, slot) -> {
                    if (by == ColorBy.LAST_WRITE) {
                        int age = ageOf(requireNonNull(heap.writeAt(slot)).time());
                        shades.set(slot, shadeOfAge(age), callsOfAge.computeIfAbsent(age, this::callsOf));
                    } else {
                        shadeByName(
                                shades,
                                slot,
                                by == ColorBy.FORMAT
                                        ? formatOf(held)
                                        : held.call().viewed());
                    }
                },
                () -> shades);
    }

    private void shadeByName(HeapShades shades, long slot, @Nullable String name) {
        if (name == null) {
            shades.set(slot, Coloring.NEUTRAL, by == ColorBy.FORMAT ? "no format" : "no resource");
            return;
        }
        shades.set(slot, named.of(name), name);
    }

    private static @Nullable String formatOf(Descriptor held) {
        Format format = ViewFacts.format(held);
        return format == null || format.isUnknown() ? null : format.name();
    }

    /** How many calls share a colour. */
    private long share() {
        return (newest - oldest) / Coloring.AGES + 1;
    }

    /** Counts back from the newest write, which so always has the last colour. */
    private int ageOf(long time) {
        return (int) ((newest - time) / share());
    }

    private static int shadeOfAge(int age) {
        return Coloring.AGES - age;
    }

    private String callsOf(int age) {
        long end = newest + 1 - age * share();
        return ViewFacts.span("call", BigInteger.valueOf(Math.max(oldest, end - share())), BigInteger.valueOf(end));
    }
}
