package org.descry.app.sidebar;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.descry.model.layout.CallType;
import org.descry.model.state.Creation;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** What one kind of call made. It is listed anew only when that changes, since there may be a million. */
final class MadeBy {
    private final CallType.Action action;
    private List<Named> made = List.of();
    private @Nullable Named latest;

    MadeBy(CallType.Action action) {
        this.action = action;
    }

    /** The replay makes everything after an edit anew, so the latest object stands for all. */
    void follow(List<Named> all) {
        Named last = all.isEmpty() ? null : all.get(all.size() - 1);
        if (last != latest) {
            latest = last;
            made = all.stream()
                    .filter(named -> named.step().call().type().action() == action)
                    .toList();
        }
    }

    List<Named> made() {
        return made;
    }

    /** The place of what this step made, or -1. */
    int indexOf(@Nullable Step step) {
        if (step == null || !(step.effect() instanceof Creation creation)) {
            return -1;
        }
        return Math.max(
                -1,
                Collections.binarySearch(
                        made,
                        creation.made(),
                        Comparator.comparingInt(named -> named.step().index())));
    }
}
