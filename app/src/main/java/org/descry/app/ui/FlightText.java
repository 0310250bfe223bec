package org.descry.app.ui;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import org.descry.model.state.command.Signal;
import org.descry.model.state.command.Submission;
import org.descry.model.text.Words;

/** A submission that the CPU has not yet seen finish, in words. */
public final class FlightText {
    private FlightText() {}

    /** Such as: on "queue" until "fence" reaches 4. */
    public static String whereAndUntil(Submission submission, int time) {
        String where = "on " + Words.quoted(requireNonNull(submission.queue()).name());
        Signal signal = submission.signalToWaitFor(time);
        if (signal == null) {
            return where
                    + (submission.nextSignal(time) == null
                            ? ", with no Signal after it"
                            : ", with no Signal that a wait could rely on");
        }
        return where + " until " + Words.quoted(signal.fence().name()) + " reaches " + grouped(signal.value());
    }
}
