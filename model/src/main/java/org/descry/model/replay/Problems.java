package org.descry.model.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.descry.api.Severity;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.descry.model.state.object.Step;

/** The steps that have findings, in order, kept up as calls come and go. */
public final class Problems {
    private final List<Step> steps = new ArrayList<>();
    private final Map<Severity, Integer> counts = new EnumMap<>(Severity.class);

    private int unchecked;

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public int count(Severity severity) {
        return counts.getOrDefault(severity, 0);
    }

    void add(Step step) {
        if (!step.findings().isEmpty()) {
            steps.add(-placeOf(step) - 1, step);
            tally(step.findings(), 1);
        }
    }

    void remove(Step step) {
        if (!step.findings().isEmpty()) {
            steps.remove(placeOf(step));
            tally(step.findings(), -1);
        }
    }

    void revised(Step step, List<Finding> before) {
        tally(before, -1);
        tally(step.findings(), 1);
        if (before.isEmpty() && !step.findings().isEmpty()) {
            steps.add(-placeOf(step) - 1, step);
        } else if (!before.isEmpty() && step.findings().isEmpty()) {
            steps.remove(placeOf(step));
        }
    }

    /** How many findings say that something was not checked. */
    public int unchecked() {
        return unchecked;
    }

    private int placeOf(Step step) {
        return Collections.binarySearch(steps, step, Comparator.comparingInt(Step::index));
    }

    private void tally(List<Finding> findings, int change) {
        for (Finding finding : findings) {
            counts.merge(finding.severity(), change, Integer::sum);
            unchecked += finding.rule().has(Rule.Trait.UNCHECKED) ? change : 0;
        }
    }
}
