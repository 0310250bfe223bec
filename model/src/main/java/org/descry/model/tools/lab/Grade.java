package org.descry.model.tools.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.model.d3d.device.DevicePreset;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.jspecify.annotations.Nullable;

/**
 * How far a layout gets in a lab.
 *
 * @param score the share of goals that are met, from 0 to 100, rounded down
 */
public record Grade(int score, List<Result> results) {
    private static final String LAST = "This counts once the other goals are met.";

    /** One goal, and what the layout lacks for it; null if nothing. */
    public record Result(Goal goal, @Nullable String missed) {
        public boolean isMet() {
            return missed == null;
        }
    }

    /** Replays on the lab's devices, whichever one the layout names. */
    public static Grade of(Lab lab, Layout layout) {
        List<Goal> goals = lab.goals().subList(0, lab.goals().size() - 1);
        if (layout.api() != lab.starter().api()) {
            String wrongApi = "The lab is for " + lab.starter().api().title() + ".";
            return new Grade(
                    0,
                    lab.goals().stream().map(goal -> new Result(goal, wrongApi)).toList());
        }
        Result[] results = new Result[lab.goals().size()];
        List<String> errors = new ArrayList<>();
        for (Optional<DevicePreset> device : goals.stream()
                .map(goal -> Optional.ofNullable(goal.device()))
                .distinct()
                .toList()) {
            String where = device.map(preset -> "On " + preset.title() + ": ").orElse("");
            try (Session session = Session.emulate(layout.withDevice(
                    device.map(DevicePreset::settings).orElse(lab.starter().device())))) {
                for (int i = 0; i < goals.size(); i++) {
                    if (Optional.ofNullable(goals.get(i).device()).equals(device)) {
                        results[i] = judge(goals.get(i), session.replay(), where);
                    }
                }
                firstError(session.replay()).ifPresent(error -> errors.add(where + error));
            }
        }
        long met = Stream.of(results).limit(goals.size()).filter(Result::isMet).count();
        results[goals.size()] =
                new Result(Goal.NO_ERRORS, !errors.isEmpty() ? errors.get(0) : met < goals.size() ? LAST : null);
        return new Grade(
                (int) (100 * Stream.of(results).filter(Result::isMet).count() / results.length), List.of(results));
    }

    /** Each goal that is not met, with the reason. */
    public String missed() {
        return results.stream()
                .filter(result -> !result.isMet() && !LAST.equals(result.missed()))
                .map(result -> result.goal().text() + " (" + result.missed() + ")")
                .collect(Collectors.joining(" | "));
    }

    private static Result judge(Goal goal, Replay replay, String where) {
        return new Result(
                goal,
                goal.checks().stream()
                        .flatMap(check -> Stream.ofNullable(check.missedBy(replay)))
                        .findFirst()
                        .map(missed -> where + missed)
                        .orElse(null));
    }

    private static Optional<String> firstError(Replay replay) {
        return replay.steps().stream()
                .flatMap(step -> step.findings().stream()
                        .filter(Finding::isError)
                        .map(error ->
                                "Call " + step.index() + ", " + step.call().function() + ": " + error.message()))
                .findFirst();
    }
}
