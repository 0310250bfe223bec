package org.descry.app.calls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.state.object.Step;
import org.descry.model.tools.query.Scan;
import org.jspecify.annotations.Nullable;

/** Sorts a layout's problems into repeats. Each rule has its own limit on rows, so that a flood of one hides no other. */
final class ProblemGroups {
    /** Of different places that break one rule. All further ones share a group. */
    static final int MOST_PLACES = 100;

    private final Map<Repeats.Key, Repeats> byKey = new HashMap<>();
    private final Map<String, Integer> placesByRule = new HashMap<>();

    /** Takes in these steps' findings. The rows can be asked for at any point. */
    Scan<ProblemGroups> adding(List<Step> steps) {
        return Scan.walk(
                steps.size(),
                at -> {
                    Step step = steps.get((int) at);
                    step.findings().forEach(finding -> add(new Problem(step, finding)));
                    return at + 1;
                },
                () -> this);
    }

    /** The rows while every group is closed, in the order of their first calls. */
    List<ProblemRow> rows() {
        List<ProblemRow> rows = new ArrayList<>();
        for (Repeats repeats : byKey.values()) {
            if (repeats.isGroup()) {
                rows.add(new ProblemRow.Group(repeats, false));
            } else {
                repeats.listed().forEach(problem -> rows.add(new ProblemRow.Single(problem, null)));
            }
        }
        rows.sort(Comparator.comparing(
                ProblemRow::lead,
                Comparator.comparingInt((Problem problem) -> problem.step().index())
                        .thenComparingInt(problem -> problem.step().findings().indexOf(problem.finding()))));
        return rows;
    }

    /** Null if no such problem has been taken in. */
    @Nullable
    Repeats repeatsOf(Problem problem) {
        Repeats own = byKey.get(Repeats.Key.of(problem));
        return own != null
                ? own
                : byKey.get(new Repeats.SameRule(problem.finding().rule().id()));
    }

    private void add(Problem problem) {
        Repeats.Key key = Repeats.Key.of(problem);
        Repeats repeats = byKey.get(key);
        if (repeats == null) {
            String rule = problem.finding().rule().id();
            boolean hasRoom = placesByRule.merge(rule, 1, Integer::sum) <= MOST_PLACES;
            repeats = byKey.computeIfAbsent(hasRoom ? key : new Repeats.SameRule(rule), Repeats::new);
        }
        repeats.add(problem);
    }
}
