package org.descry.app.lists;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.descry.app.ui.FlightText;
import org.descry.model.replay.Replay;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.command.Recording;
import org.descry.model.state.command.Submission;
import org.descry.model.state.object.Timeline;
import org.jspecify.annotations.Nullable;

/** How a command list stands at one moment. */
record ListStatus(String text, boolean isInFlight) {
    static ListStatus of(CommandList list, Replay replay) {
        int now = replay.shown();
        if (list.isReleased()) {
            return new ListStatus("released by call " + list.releasedAt(), false);
        }
        Recording recording = list.recordingAt(now);
        Submission decisive = list.isBundle() ? runningBundle(list, replay) : lastToFinish(list, now);
        Submission running = decisive != null && decisive.isInFlightAt(now) ? decisive : null;
        String flight = running == null ? "" : "in flight " + FlightText.whereAndUntil(running, now);
        Submission last = recording.submissions().latestBefore(now);
        if (last == null && !(list.isBundle() && running != null && !recording.isPending())) {
            // A list may be reset while what it held before still runs.
            String own = recording.isOpenAt(now) ? "recording" : "closed";
            return new ListStatus(running == null ? own : own + ", and still " + flight, running != null);
        }
        return running != null
                ? new ListStatus(flight, true)
                : new ListStatus("finished at call " + requireNonNull(decisive).finishedAt(), false);
    }

    private static @Nullable Submission runningBundle(CommandList bundle, Replay replay) {
        InFlight.User user = bundle.recordings().get(0).isPending()
                ? null
                : replay.state().commands().inFlight().userOf(bundle, replay.shown());
        return user == null ? null : user.submission();
    }

    /** The latest submission in flight, or else the one that finished last. Queues keep no order among them, so it may be of any age. */
    private static @Nullable Submission lastToFinish(CommandList list, int now) {
        Submission last = null;
        List<Recording> recordings = list.recordings();
        for (int i = recordings.size() - 1; i >= 0; i--) {
            Timeline<Submission> submissions = recordings.get(i).submissions();
            for (int j = submissions.countBefore(now) - 1; j >= 0; j--) {
                Submission submission = submissions.get(j);
                if (submission.queue() == null || submission.isInFlightAt(now)) {
                    return submission;
                }
                last = last == null || submission.finishedAt() > last.finishedAt() ? submission : last;
            }
        }
        return last;
    }
}
