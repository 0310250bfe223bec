package org.descry.model.state.view;

import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/** What a desc makes of a buffer's bytes. */
public final class BufferViews {
    private BufferViews() {}

    /** What the desc most plainly asks for, even where its format, stride and flags disagree. */
    public static BufferKind kindOf(Arm arm, Desc desc, @Nullable Resource buffer) {
        if ((desc.getOr(arm.flags(), 0) & ViewType.RAW) != 0) {
            return BufferKind.RAW;
        }
        return stride(arm, desc, buffer) != 0 ? BufferKind.STRUCTURED : BufferKind.TYPED;
    }

    /** Direct3D 12 has the stride in the view, and Direct3D 11 in the buffer. */
    private static long stride(Arm arm, Desc desc, @Nullable Resource buffer) {
        return desc.getOr(arm.stride(), buffer == null ? 0 : buffer.stride());
    }

    /** The size of one element, or 0 where the desc does not give one. */
    public static long elementBytes(ViewType type, Arm arm, Desc desc, @Nullable Resource buffer) {
        return switch (kindOf(arm, desc, buffer)) {
            case RAW -> BufferKind.RAW_ELEMENT_BYTES;
            case STRUCTURED -> stride(arm, desc, buffer);
            case TYPED -> {
                Format format = Formats.find(desc.get(type.format()));
                yield format == null ? 0 : format.bits() / Byte.SIZE;
            }
        };
    }
}
