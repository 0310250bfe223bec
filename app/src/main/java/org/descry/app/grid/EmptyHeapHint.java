package org.descry.app.grid;

import java.util.List;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Heap;

/** What to do next with a heap that holds nothing. */
public final class EmptyHeapHint {
    /** A layout with more objects than this is taken to have a resource. */
    private static final int MOST_SEARCHED = 1000;

    private EmptyHeapHint() {}

    /** Empty if the heap is in use, or cannot be written now. */
    public static String of(Replay replay, Heap heap) {
        if (heap.used() > 0 || heap.isReleased() || replay.isRewound()) {
            return "";
        }
        String empty = heap.stage() == null ? "This heap is empty. " : "Nothing is here yet. ";
        if (heap.stage() == null && heap.takes(DescriptorKind.SAMPLER)) {
            return empty + "Click a slot to make a sampler.";
        }
        List<Named> all = replay.state().named();
        boolean hasResource = all.size() > MOST_SEARCHED
                || all.stream().anyMatch(named -> named instanceof Resource && !named.isReleased());
        return empty
                + (hasResource
                        ? "Click a slot, or drag a resource onto one."
                        : "Add a resource with + New, then click a slot.");
    }
}
