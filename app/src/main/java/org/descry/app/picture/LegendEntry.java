package org.descry.app.picture;

import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.StateGlyph;
import org.descry.app.drawing.Surface;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.tools.query.SlotSet;

/**
 * One colour or mark of the legend.
 *
 * @param brief stands in for {@code full} where there is too little room
 * @param isColor false for a mark, which the legend keeps when it must leave something out
 */
public record LegendEntry(String full, String brief, boolean isColor, BiConsumer<Surface, Point> sample) {
    static final double SAMPLE = 11;

    private static final List<SlotState> STATES =
            List.of(SlotState.NULL, SlotState.WARNING, SlotState.STALE, SlotState.FAULTY);

    /**
     * Only what the heap has.
     *
     * @param beside heaps that show with it, whose colours and states are explained too
     */
    public static List<LegendEntry> of(HeapContents contents, List<HeapContents> beside, OverlapMarks overlaps) {
        List<LegendEntry> entries = new ArrayList<>(colors(contents));
        if (contents.coloring().by() != ColorBy.STATE) {
            Set<String> listed = entries.stream().map(LegendEntry::full).collect(Collectors.toCollection(HashSet::new));
            beside.stream()
                    .flatMap(other -> colors(other).stream())
                    .filter(entry -> listed.add(entry.full()))
                    .forEachOrdered(entries::add);
        }
        long early = contents.countTooEarly();
        for (SlotState state : STATES) {
            long count = contents.heap().count(state) - (state == SlotState.FAULTY ? Math.max(0, early) : 0);
            if (count > 0) {
                entries.add(state(grouped(count) + " ", state));
            } else if ((early == 0 || state != SlotState.FAULTY)
                    && beside.stream().anyMatch(other -> other.heap().count(state) > 0)) {
                entries.add(state("", state));
            }
        }
        int misses = contents.heap().misses().count();
        if (misses > 0) {
            entries.add(mark(counted(misses, "failed write"), (on, at) -> CellPainter.miss(on, at, SAMPLE)));
        }
        if (early != 0) {
            entries.add(tooEarly(early < 0 ? "" : grouped(early) + " "));
        }
        SlotSet inFlight = contents.inFlight();
        if (inFlight != null && inFlight.size() > 0) {
            entries.add(inFlight(grouped(inFlight.size()) + " "));
        }
        long overlapping = overlaps.inAllHeaps();
        if (overlapping > 0) {
            long elsewhere = overlapping - overlaps.slots().size();
            String count = grouped(overlapping) + (overlaps.isComplete() ? "" : " or more");
            String overlap = count + (overlapping == 1 ? " overlaps" : " overlap");
            entries.add(new LegendEntry(
                    overlap + " the selected view" + (elsewhere == 0 ? "" : ", " + grouped(elsewhere) + " elsewhere"),
                    "overlaps selection",
                    false,
                    (on, at) -> OverlapMarks.corner(on, at.x() + SAMPLE / 2, at.y() + SAMPLE / 2, SAMPLE)));
        }
        return entries;
    }

    static LegendEntry kind(DescriptorKind kind) {
        String full = kind == DescriptorKind.SAMPLER ? kind.noun() : kind.noun() + ": " + kind.spelledOut();
        return color(full, kind.noun(), colors -> colors.color(kind));
    }

    static LegendEntry state(String count, SlotState state) {
        return mark(count + HeapText.state(state), (on, at) -> StateGlyph.draw(on, state, at.x(), at.y(), SAMPLE));
    }

    static LegendEntry tooEarly(String count) {
        return mark(count + "too early", (on, at) -> FlightMarks.drawClock(on, at.x(), at.y(), SAMPLE));
    }

    static LegendEntry inFlight(String count) {
        return mark(count + "in flight", (on, at) -> {
            FlightMarks.stripe(on, new Box(at.x() - 7, at.y() - 7, 14, 14), 0.32);
            FlightMarks.drawHourglass(on, at.x(), at.y(), SAMPLE);
        });
    }

    private static List<LegendEntry> colors(HeapContents contents) {
        Heap heap = contents.heap();
        Coloring coloring = contents.coloring();
        if (coloring.by() == ColorBy.KIND) {
            return heap.kinds().stream().map(LegendEntry::kind).toList();
        }
        if (coloring.by() == ColorBy.STATE) {
            long count = heap.count(SlotState.VALID);
            String valid = grouped(count) + " valid";
            return count == 0 ? List.of() : List.of(color(valid, valid, colors -> colors.color(SlotState.VALID)));
        }
        HeapShades shades = coloring.shadesOf(heap);
        if (shades == null) {
            return heap.used() == 0
                    ? List.of()
                    : List.of(color("not coloured yet", "not coloured yet", ColorScheme::muted));
        }
        List<LegendEntry> entries = new ArrayList<>();
        shades.named().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(named -> entries.add(color(
                        named.getKey(),
                        coloring.by() == ColorBy.LAST_WRITE ? startOfSpan(named.getKey()) : named.getKey(),
                        colors -> coloring.color(colors, named.getValue()))));
        if (shades.hasOthers()) {
            entries.add(new LegendEntry(
                    "others repeat these colours",
                    "others",
                    true,
                    (on, at) -> on.text(
                            Face.PLAIN,
                            "…",
                            at.x(),
                            at.y(),
                            Align.CENTER,
                            on.colors().muted())));
        }
        return entries;
    }

    /** "4–6" for "calls 4–6", and "1,000+" for "calls 1,000–1,999". */
    private static String startOfSpan(String calls) {
        return calls.replaceFirst("^calls? ", "").replaceFirst("–.{4,}", "+");
    }

    private static LegendEntry color(String full, String brief, Function<ColorScheme, Rgba> color) {
        return new LegendEntry(
                full,
                brief,
                true,
                (on, at) -> on.fillRoundRect(
                        at.x() - SAMPLE / 2, at.y() - SAMPLE / 2, SAMPLE, SAMPLE, 2, color.apply(on.colors())));
    }

    private static LegendEntry mark(String text, BiConsumer<Surface, Point> sample) {
        return new LegendEntry(text, text, false, sample);
    }
}
