package org.descry.model.state.object;

/** Something that happened at one call. */
public interface Timed {
    /** Later than every call. */
    int NEVER = Integer.MAX_VALUE;

    /** The index of that call. */
    int time();
}
