package org.descry.model.state.slot;

import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.jspecify.annotations.Nullable;

/** A call's write to one or more slots of one heap. */
public interface SlotWrite extends Effect, Timed {
    Step step();

    /** What it put into the slot; null if it left it empty. */
    @Nullable
    Descriptor wrote(long slot);

    @Override
    default int time() {
        return step().index();
    }

    /** Of two writes by one call, the one with the greater order stands. */
    default int order() {
        return 0;
    }
}
