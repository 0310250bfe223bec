package org.descry.model.state.slot;

import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** A call's write to one or more slots. */
public interface SlotWrite extends Effect {
    Step step();

    /** What it put into the slot; null if it left it empty. */
    @Nullable
    Descriptor wrote(Heap heap, long slot);

    /** The write to the same slot before this one. */
    @Nullable
    SlotWrite before(Heap heap, long slot);
}
