package org.descry.app.workspace;

import org.descry.model.layout.Rule;
import org.descry.model.replay.Replay;
import org.descry.model.state.Release;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.command.Reader;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.command.Recording;
import org.descry.model.state.command.Submission;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.CopiedRun;
import org.descry.model.state.slot.Copy;
import org.descry.model.state.slot.Descriptor;
import org.jspecify.annotations.Nullable;

/** The command that still uses what a call wrote or released too early, and the submission that runs it. */
public record InFlightUse(Step command, Recording recording, Submission submission) {
    /** Null unless the call has an in-flight finding. */
    public static @Nullable InFlightUse of(@Nullable Step step, Replay replay) {
        if (step == null
                || step.findings().stream().noneMatch(finding -> finding.rule().has(Rule.Trait.TIMING))) {
            return null;
        }
        InFlight inFlight = replay.state().commands().inFlight();
        if (step.effect() instanceof Release release) {
            InFlight.User user = inFlight.userOf(release.released(), step.index());
            return user == null ? null : new InFlightUse(user.command(), user.recording(), user.submission());
        }
        if (step.effect() instanceof Descriptor written) {
            return of(inFlight.readerOf(written.heap(), written.slot(), written.slot() + 1, step.index()));
        }
        if (step.effect() instanceof Copy copy) {
            for (CopiedRun run : copy.runs()) {
                InFlightUse use =
                        of(inFlight.readerOf(run.heap(), run.start(), run.start() + run.count(), step.index()));
                if (use != null) {
                    return use;
                }
            }
        }
        return null;
    }

    /** The command as the submitted list runs it, which for a bundle's command is with all that it inherits. */
    public @Nullable Recorded recorded() {
        return recording.expandedBefore(submission.time()).stream()
                .filter(each -> each.step() == command)
                .findFirst()
                .orElse(null);
    }

    private static @Nullable InFlightUse of(@Nullable Reader reader) {
        Submission submission = reader == null ? null : reader.submission();
        return reader == null || submission == null
                ? null
                : new InFlightUse(reader.use().command(), reader.recording(), submission);
    }
}
