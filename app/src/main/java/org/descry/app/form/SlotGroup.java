package org.descry.app.form;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.workspace.Selection;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.state.Creation;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/**
 * Several selected slots, sorted by whether the form can edit them together.
 *
 * @param steps the calls that made the views in the editable ones, in the order of their slots
 */
record SlotGroup(List<Step> steps, List<Long> empty, List<Long> copied) {
    /** Every call is checked again at each keystroke. */
    static final int MOST_SLOTS = 256;

    private static final int MOST_RUNS_NAMED = 6;

    /** Null unless several slots that hold views are selected, and no more than {@link #MOST_SLOTS}. */
    static @Nullable SlotGroup of(Selection selection) {
        Heap heap = selection.heap();
        SlotSet slots = selection.slots();
        if (heap == null || !isSeveral(selection) || slots.size() > MOST_SLOTS) {
            return null;
        }
        SlotGroup group = new SlotGroup(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < slots.size(); i++) {
            long slot = slots.get(i);
            SlotWrite write = heap.writeAt(slot);
            if (write instanceof Descriptor own) {
                group.steps.add(own.step());
            } else {
                (write == null ? group.empty : group.copied).add(slot);
            }
        }
        return group;
    }

    /** The slots of a Direct3D 11 stage do not count, since one call binds many of them. */
    static boolean isSeveral(Selection selection) {
        Heap heap = selection.heap();
        return heap != null
                && (heap.stage() == null || heap.stage() == PipelineStage.VIEWS)
                && selection.slots().size() > 1;
    }

    static @Nullable Descriptor writtenBy(@Nullable Step step) {
        Effect effect = step == null ? null : step.effect();
        return effect instanceof Creation creation ? creation.view() : effect instanceof Descriptor own ? own : null;
    }

    /** "slot 3" or "slots 1, 4-6", of slots in ascending order. */
    static String named(List<Long> slots) {
        List<String> runs = new ArrayList<>();
        int next = 0;
        while (next < slots.size() && runs.size() < MOST_RUNS_NAMED) {
            long first = slots.get(next++);
            long last = first;
            while (next < slots.size() && slots.get(next) == last + 1) {
                last = slots.get(next++);
            }
            runs.add(first == last ? Long.toString(first) : first + "-" + last);
        }
        return (slots.size() == 1 ? "slot " : "slots ")
                + String.join(", ", runs)
                + (next < slots.size() ? " and " + (slots.size() - next) + " more" : "");
    }

    /** Which slots the form does not edit and why, or empty. */
    String leftOut() {
        List<String> parts = new ArrayList<>();
        if (!empty.isEmpty()) {
            parts.add(named(empty) + (empty.size() == 1 ? " is" : " are") + " empty");
        }
        if (!copied.isEmpty()) {
            parts.add(named(copied) + (copied.size() == 1 ? " holds a copy" : " hold copies"));
        }
        return parts.isEmpty() ? "" : "Left out: " + String.join("; ", parts) + ".";
    }
}
