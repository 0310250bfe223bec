package org.descry.app.lists;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.descry.app.ui.FlightText;
import org.descry.model.replay.Replay;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.command.Recording;
import org.descry.model.state.command.Submission;
import org.jspecify.annotations.Nullable;

/** How a command list stands at one moment. */
record ListStatus(String text, boolean isInFlight) {
    static ListStatus of(CommandList list, Replay replay) {
        int now = replay.shown();
        if (list.isReleased()) {
            return new ListStatus("released by call " + list.releasedAt(), false);
        }
        Recording recording = list.recordingAt(now);
        Submission running = running(list, replay);
        String flight = running == null ? "" : "in flight " + FlightText.whereAndUntil(running, now);
        Submission last = recording.submissions().latestBefore(now);
        if (last == null && !(list.isBundle() && running != null && !recording.isPending())) {
            // A list may be reset while what it held before still runs.
            String own = recording.isOpenAt(now) ? "recording" : "closed";
            return new ListStatus(running == null ? own : own + ", and still " + flight, running != null);
        }
        return running != null
                ? new ListStatus(flight, true)
                : new ListStatus("finished at call " + requireNonNull(last).finishedAt(), false);
    }

    private static @Nullable Submission running(CommandList list, Replay replay) {
        int now = replay.shown();
        List<Recording> recordings = list.recordings();
        if (list.isBundle()) {
            InFlight.User user = recordings.get(0).isPending()
                    ? null
                    : replay.state().commands().inFlight().userOf(list, now);
            return user == null ? null : user.submission();
        }
        for (int i = recordings.size() - 1; i >= Math.max(0, recordings.size() - 2); i--) {
            Submission last = recordings.get(i).submissions().latestBefore(now);
            if (last != null) {
                return last.isInFlightAt(now) ? last : null;
            }
        }
        return null;
    }
}
