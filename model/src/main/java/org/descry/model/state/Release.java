package org.descry.model.state;

import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/**
 * A call released an object. In Direct3D 12 that leaves the descriptors of it stale.
 *
 * @param also what else follows: a Direct3D 11 view leaves the list of views, and a command list loses its commands
 */
public record Release(
        LayoutState state,
        Named released,
        Step step,
        @Nullable Effect also) implements Effect {
    @Override
    public void apply() {
        state.release(released, step);
        if (also != null) {
            also.apply();
        }
    }

    @Override
    public void revert() {
        if (also != null) {
            also.revert();
        }
        state.undoRelease(released);
    }
}
