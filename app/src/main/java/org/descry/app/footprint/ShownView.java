package org.descry.app.footprint;

import org.descry.model.layout.Call;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * What a slot or the form holds, for drawing it beside another.
 *
 * @param name such as "views[3]"
 * @param call the call that creates the view; null for an empty slot
 * @param isAssumed whether its resource is assumed, and so has no known size
 */
public record ShownView(
        String name,
        @Nullable Call call,
        @Nullable Resource resource,
        @Nullable Resource counter,
        boolean isAssumed) {
    public @Nullable Footprint footprint() {
        return call == null ? null : Footprint.of(call, resource, counter);
    }

    @Nullable
    Layer layer(Side side) {
        return call == null ? null : Layer.of(call, resource, counter, side);
    }
}
