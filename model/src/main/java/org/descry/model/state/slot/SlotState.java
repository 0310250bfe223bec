package org.descry.model.state.slot;

/** How a slot stands, from the least to the most worth seeing. */
public enum SlotState {
    EMPTY,
    NULL,
    VALID,
    WARNING,
    /** Its resource has been released. */
    STALE,
    FAULTY
}
