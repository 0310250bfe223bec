package org.descry.model.tools.query;

import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Param;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.ResolvedView;
import org.jspecify.annotations.Nullable;

/** A descriptor apart from the call that made it. The names tell apart views of resources that do not exist. */
record DescriptorValue(
        DescriptorKind kind,
        @Nullable Object resource,
        @Nullable Object counter,
        @Nullable Desc desc) {
    static DescriptorValue asWritten(Descriptor held) {
        return new DescriptorValue(
                held.kind(),
                held.resource() != null ? held.resource() : held.call().viewed(),
                held.counter() != null ? held.counter() : held.call().given(Param.COUNTER),
                held.call().desc());
    }

    static DescriptorValue resolved(Descriptor held) {
        DescriptorValue written = asWritten(held);
        ViewType type = held.call().type().view();
        Desc desc = written.desc;
        if (type != null) {
            desc = ResolvedView.of(type, desc, held.resource());
        } else if (desc != null) {
            for (Member member : desc.type().members()) {
                desc = desc.has(member) ? desc : desc.with(member, desc.get(member));
            }
        }
        return new DescriptorValue(written.kind, written.resource, written.counter, desc);
    }
}
