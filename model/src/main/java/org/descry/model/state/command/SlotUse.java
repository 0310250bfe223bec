package org.descry.model.state.command;

import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;

/** Slots that a command keeps from being written while its list runs. */
public record SlotUse(Heap heap, long first, long end, Certainty certainty, Step command) {
    /** From the weakest claim to the strongest. */
    public enum Certainty {
        /** Whether the slots are read is known only when the shader runs. */
        POSSIBLE,
        READ,
        /** A static range, which may not change from the moment that its table is set. */
        STATIC
    }

    public boolean isCertain() {
        return certainty != Certainty.POSSIBLE;
    }
}
