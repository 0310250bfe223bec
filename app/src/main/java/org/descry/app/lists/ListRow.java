package org.descry.app.lists;

import org.descry.model.state.object.Step;

/**
 * One line in the life of a command list.
 *
 * @param step the call that choosing the row selects
 */
record ListRow(Kind kind, Step step, String title, String text) {
    enum Kind {
        /** Starts a recording. */
        HEADING,
        COMMAND,
        /** A submission, or the wait that finished it. */
        QUEUE,
        /** Stands where the wait would. It leads to the signal to wait for, and is no call itself. */
        IN_FLIGHT
    }
}
