package org.descry.model.state;

import org.descry.model.state.d3d11.BoundSlot;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Named;
import org.jspecify.annotations.Nullable;

/**
 * A call released an object. In Direct3D 12 that leaves the descriptors of it stale.
 *
 * @param unlisted for a Direct3D 11 view, the write that takes it out of the list of views
 */
public record Release(
        LayoutState state,
        Named released,
        int time,
        @Nullable BoundSlot unlisted) implements Effect {
    @Override
    public void apply() {
        released.releasedAt = time;
        if (unlisted != null) {
            unlisted.apply();
        }
        state.outdateSummaries();
    }

    @Override
    public void revert() {
        released.releasedAt = Named.NEVER;
        if (unlisted != null) {
            unlisted.revert();
        }
        state.outdateSummaries();
    }
}
