package org.descry.model.state.object;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Something that a call made and that later calls know by name. */
public abstract class Named implements Timed {
    private final Step step;
    private final String name;
    private final boolean assumed;
    int releasedAt = NEVER;

    @Nullable
    Named shadowed;

    protected Named(Step step) {
        this.step = step;
        assumed = step.call().isAssumed();
        name = requireNonNull(step.call().newName());
    }

    public String name() {
        return name;
    }

    /** The call that made it. */
    public Step step() {
        return step;
    }

    @Override
    public int time() {
        return step.index();
    }

    /** What sort of object it is, as a message calls it. */
    public abstract String noun();

    /** Whether the layout's source did not show it. */
    public boolean isAssumed() {
        return assumed;
    }

    public boolean isReleased() {
        return releasedAt != NEVER;
    }

    /** The index of the call that released it, or {@link #NEVER}. */
    public int releasedAt() {
        return releasedAt;
    }

    @Override
    public String toString() {
        return name;
    }
}
