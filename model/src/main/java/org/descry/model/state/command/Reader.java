package org.descry.model.state.command;

import org.jspecify.annotations.Nullable;

/**
 * A list that reads some slots, and so has a claim on them until it has finished.
 *
 * @param submission the one that runs the list; null for the claim of a static range before its list is submitted
 */
public record Reader(
        SlotUse use, Recording recording, @Nullable Submission submission) {
    boolean holdsAt(int time) {
        return submission == null ? recording.pendingUntil >= time : submission.isInFlightAt(time);
    }

    /** Whether an earlier claim on the same slots says nothing that this one does not. */
    boolean outlasts(Reader earlier) {
        boolean sameLine = (submission != null && earlier.submission != null)
                ? submission.queue() == earlier.submission.queue()
                : (submission == earlier.submission && recording == earlier.recording);
        return sameLine && (use.isCertain() || !earlier.use.isCertain());
    }
}
