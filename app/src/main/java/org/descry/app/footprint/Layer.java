package org.descry.app.footprint;

import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Rgba;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.state.view.ResolvedView;
import org.jspecify.annotations.Nullable;

/**
 * A view to draw.
 *
 * @param isCube whether its slices are the faces of cubes
 * @param side which of two compared views it is; null outside a comparison
 */
record Layer(
        Footprint view,
        DescriptorKind kind,
        boolean isCube,
        @Nullable Side side) {
    /** Null where the call has no footprint. */
    static @Nullable Layer of(Call call, @Nullable Resource resource, @Nullable Resource counter, @Nullable Side side) {
        Footprint view = Footprint.of(call, resource, counter);
        ViewType type = call.type().view();
        Desc desc = ResolvedView.of(call, resource);
        Arm arm = type == null || desc == null ? null : type.armOf(desc);
        return view == null
                ? null
                : new Layer(view, call.type().kind(), arm != null && arm.shape().isCube(), side);
    }

    FootprintSubresources subresources() {
        return (FootprintSubresources) view;
    }

    Rgba color(ColorScheme colors) {
        return side == null ? colors.color(kind) : side.color(colors);
    }
}
