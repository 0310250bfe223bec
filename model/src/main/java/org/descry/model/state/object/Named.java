package org.descry.model.state.object;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Something that a call made and that later calls know by name. */
public abstract class Named {
    public static final int NEVER = Integer.MAX_VALUE;

    private final Step step;
    private final String name;
    private final boolean assumed;
    public int releasedAt = NEVER;

    @Nullable
    public Named shadowed;

    public Named(Step step) {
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

    /** Whether the layout's source did not show it. */
    public boolean isAssumed() {
        return assumed;
    }

    public boolean isReleased() {
        return releasedAt != NEVER;
    }

    /** The index of the call that released it; only if it {@link #isReleased}. */
    public int releasedAt() {
        return releasedAt;
    }

    @Override
    public String toString() {
        return name;
    }
}
