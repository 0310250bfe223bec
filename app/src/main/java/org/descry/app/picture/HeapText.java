package org.descry.app.picture;

import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.util.Locale;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.layout.Finding;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.Misses;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;

/** The words for a heap and its slots that the window and the figures share. */
public final class HeapText {
    private HeapText() {}

    /** Which call aims at a slot and writes nothing, and why. */
    public static String describe(Misses.Miss miss) {
        return "Call %s aims at this slot but writes nothing. %s"
                .formatted(
                        miss.step().index(),
                        miss.step().findings().stream()
                                .filter(Finding::isError)
                                .findFirst()
                                .orElseThrow()
                                .message());
    }

    /** What the heap is, and how full. */
    public static String facts(Heap heap) {
        String used = grouped(heap.used()) + " of " + grouped(heap.size());
        if (heap.stage() != null) {
            return "Direct3D 11 · "
                    + (heap.stage() == PipelineStage.VIEWS ? counted(heap.used(), "view") : used + " set");
        }
        return "%s used · %s · %s · increment %s"
                .formatted(
                        used,
                        heap.type(),
                        heap.isAssumed() ? "assumed" : heap.isShaderVisible() ? "shader visible" : "CPU only",
                        heap.increment());
    }

    public static String state(SlotState state) {
        return state.name().toLowerCase(Locale.ROOT);
    }

    /** Whether the slot's only errors are about when it was written, so that nothing is wrong with its desc. */
    public static boolean isTooEarly(Heap heap, long slot) {
        Descriptor held = SlotSummary.state(heap.summary(slot)) == SlotState.FAULTY ? heap.at(slot) : null;
        return held != null && held.step().isSound();
    }
}
