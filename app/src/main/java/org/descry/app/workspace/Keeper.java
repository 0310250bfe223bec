package org.descry.app.workspace;

/** Saves a document as it changes, so that the user need not be asked. */
public interface Keeper {
    /** Waits for the saving under way, and says whether the latest version is safe. */
    boolean isSafe();

    /** Another document has taken this one's place. */
    void release();
}
