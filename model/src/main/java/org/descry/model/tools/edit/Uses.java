package org.descry.model.tools.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.descry.model.layout.References;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;

/** The calls that depend on another, and their removal. */
public final class Uses {
    private Uses() {}

    /** The later calls that name what {@code maker} made, up to the next call that gives the same name. */
    public static List<Step> of(Replay replay, Step maker) {
        String name = maker.call().newName();
        List<Step> users = new ArrayList<>();
        if (name == null) {
            return users;
        }
        for (Step step :
                replay.steps().subList(maker.index() + 1, replay.steps().size())) {
            if (References.in(step.call()).contains(name)) {
                users.add(step);
            }
            if (name.equals(step.call().newName())) {
                break;
            }
        }
        return users;
    }

    public static Edit removing(Replay replay, Collection<Step> doomed) {
        IntSummaryStatistics span = doomed.stream().mapToInt(Step::index).summaryStatistics();
        List<Step> affected = replay.steps().subList(span.getMin(), span.getMax() + 1);
        Set<Step> gone = new HashSet<>(doomed);
        return new Edit(
                span.getMin(),
                affected.stream().map(Step::call).toList(),
                affected.stream()
                        .filter(step -> !gone.contains(step))
                        .map(Step::call)
                        .toList());
    }
}
