package org.descry.model.rules.view;

import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.BufferViews;
import org.jspecify.annotations.Nullable;

/**
 * A view under judgement, whose dimension selects an arm.
 *
 * @param resource null for a null descriptor, and where the resource's name is at fault
 * @param isNull whether the call passes no resource
 */
record View(ViewType type, Arm arm, Desc desc, @Nullable Resource resource, boolean isNull, Device device) {
    /** Null if the number is not a format. */
    @Nullable
    Format format() {
        return Formats.find(desc.get(type.format()));
    }

    /** The value of a member of the arm, or 0 if the arm lacks it. */
    long get(@Nullable Member role) {
        return desc.getOr(role, 0);
    }

    BufferKind bufferKind() {
        return BufferViews.kindOf(arm, desc, resource);
    }

    /** The size of one element, or 0 where the view does not give one. */
    long elementBytes() {
        return BufferViews.elementBytes(type, arm, desc, resource);
    }

    /** "a UAV". */
    String noun() {
        return type.kind().withArticle();
    }
}
