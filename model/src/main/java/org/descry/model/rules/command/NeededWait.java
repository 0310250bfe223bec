package org.descry.model.rules.command;

import static java.util.Objects.requireNonNull;
import static org.descry.model.rules.common.Phrases.say;

import java.util.List;
import org.descry.model.layout.Fix;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.state.Scope;
import org.descry.model.state.command.CommandQueue;
import org.descry.model.state.command.Signal;
import org.descry.model.state.command.Submission;
import org.descry.model.state.object.Named;
import org.jspecify.annotations.Nullable;

/** What the CPU must do to know that a submission is done, as the end of a sentence and as a fix. */
public record NeededWait(String advice, @Nullable Fix fix) {
    public static NeededWait of(Submission submission, Scope scope) {
        Signal signal = submission.signalToWaitFor(scope.time());
        if (signal != null) {
            String wait = say("for {} to reach {}", signal.fence(), signal.value());
            return new NeededWait(
                    "wait " + wait + " first",
                    canName(signal.fence(), scope)
                            ? Fix.inserting(
                                    "Wait " + wait,
                                    List.of(ListCalls.waitForFence(
                                            signal.fence().name(), signal.value())))
                            : null);
        }
        Signal useless = submission.nextSignal(scope.time());
        String advice = useless == null || scope.isReleased(useless.fence())
                ? "no Signal follows the submission, so signal a fence and wait for it"
                : say(
                        "a wait for {} proves nothing, because {} reaches that value earlier",
                        useless.value(),
                        useless.fence());
        // A value on one of the program's fences could clash with one that it signals later.
        String fence = "flush" + scope.time();
        CommandQueue queue = requireNonNull(submission.queue());
        return new NeededWait(
                advice,
                !canName(queue, scope)
                        ? null
                        : Fix.inserting(
                                "Signal a new fence and wait for it",
                                List.of(
                                        ListCalls.CREATE_FENCE.call().with(Param.NAME, fence),
                                        ListCalls.signal(queue.name(), fence, 1),
                                        ListCalls.waitForFence(fence, 1))));
    }

    private static boolean canName(Named object, Scope scope) {
        return scope.live(object.name(), Named.class) == object;
    }
}
