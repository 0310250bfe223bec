package org.descry.app.footprint;

import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.ResolvedView;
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

    /** Such as "structured buffer UAV with a counter". */
    public String kind() {
        if (call == null) {
            return "empty slot";
        }
        DescriptorKind kind = call.type().kind();
        ViewType type = call.type().view();
        Desc desc = ResolvedView.of(call, resource);
        Arm arm = type == null || desc == null ? null : type.armOf(desc);
        String shape = arm == null
                ? ""
                : arm.shape().isBuffer() ? "buffer " : arm.shape().armName() + " ";
        if (arm != null && footprint() instanceof FootprintBytes bytes) {
            shape = bytes.kind().adjective() + " buffer ";
        }
        return (call.viewed() == null && kind != DescriptorKind.SAMPLER ? "null " : "")
                + shape
                + kind.noun()
                + (counter == null ? "" : " with a counter");
    }

    @Nullable
    Layer layer(Side side) {
        return call == null ? null : Layer.of(call, resource, counter, side);
    }
}
