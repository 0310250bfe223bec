package org.descry.model.view;

import java.util.Locale;
import org.descry.model.d3d.Arm;
import org.descry.model.d3d.ViewType;
import org.descry.model.format.Format;
import org.descry.model.format.Formats;
import org.descry.model.state.Resource;
import org.descry.model.struct.Desc;
import org.jspecify.annotations.Nullable;

/** The three ways to view a buffer. */
public enum BufferKind {
    TYPED,
    STRUCTURED,
    RAW;

    public static final int RAW_ELEMENT_BYTES = 4;
    public static final long LARGEST_STRIDE = 2048;

    /** What the desc most plainly asks for, even where its format, stride and flags disagree. */
    public static BufferKind of(Arm arm, Desc desc, @Nullable Resource buffer) {
        if ((desc.getOr(arm.flags(), 0) & ViewType.RAW) != 0) {
            return RAW;
        }
        return stride(arm, desc, buffer) != 0 ? STRUCTURED : TYPED;
    }

    /** Direct3D 12 has the stride in the view, and Direct3D 11 in the buffer. */
    private static long stride(Arm arm, Desc desc, @Nullable Resource buffer) {
        return desc.getOr(arm.stride(), buffer == null ? 0 : buffer.stride());
    }

    /** The size of one element, or 0 where the desc does not give one. */
    public static long elementBytes(ViewType type, Arm arm, Desc desc, @Nullable Resource buffer) {
        return switch (of(arm, desc, buffer)) {
            case RAW -> RAW_ELEMENT_BYTES;
            case STRUCTURED -> stride(arm, desc, buffer);
            case TYPED -> {
                Format format = Formats.find(desc.get(type.format()));
                yield format == null ? 0 : format.bits() / Byte.SIZE;
            }
        };
    }

    public String adjective() {
        return name().toLowerCase(Locale.ROOT);
    }
}
