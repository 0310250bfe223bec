package org.descry.model.state.object;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every object that calls have made, found by its name as of any call. */
public final class Names {
    private final Map<String, Named> latestByName = new HashMap<>();
    private final Timeline<Named> made = new Timeline<>();
    private final Timeline<Step> releases = new Timeline<>();
    private int assumed;

    /** In the order of their calls, the released and the failed included. */
    public Timeline<Named> made() {
        return made;
    }

    public boolean hasAssumed() {
        return assumed > 0;
    }

    public @Nullable Named find(String name, int time) {
        Named found = latestByName.get(name);
        while (found != null && found.time() >= time) {
            found = found.shadowed;
        }
        return found;
    }

    /** The last call before that time which released anything. */
    public @Nullable Step lastReleaseBefore(int time) {
        return releases.latestBefore(time);
    }

    public boolean hasReleaseBetween(int after, int before) {
        Step release = releases.latestBefore(before);
        return release != null && release.index() > after;
    }

    public void add(Named object) {
        object.shadowed = latestByName.put(object.name(), object);
        made.add(object);
        assumed += object.isAssumed() ? 1 : 0;
    }

    public void undoAdd(Named object) {
        made.removeLast();
        assumed -= object.isAssumed() ? 1 : 0;
        latestByName.compute(object.name(), (name, latest) -> object.shadowed);
    }

    public void release(Named object, Step step) {
        object.releasedAt = step.index();
        releases.add(step);
    }

    public void undoRelease(Named object) {
        object.releasedAt = Timed.NEVER;
        releases.removeLast();
    }
}
