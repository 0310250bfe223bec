package org.descry.model.view;

import java.util.Locale;
import org.descry.model.d3d.Arm;
import org.descry.model.d3d.ViewType;
import org.descry.model.format.Format;
import org.descry.model.format.Formats;
import org.descry.model.struct.Desc;

/** The three ways to view a buffer. */
public enum BufferKind {
    TYPED,
    STRUCTURED,
    RAW;

    public static final int RAW_ELEMENT_BYTES = 4;

    /** What the desc most plainly asks for, even where its format, stride and flags disagree. */
    public static BufferKind of(Arm arm, Desc desc) {
        if ((desc.getOr(arm.flags(), 0) & ViewType.RAW) != 0) {
            return RAW;
        }
        return desc.getOr(arm.stride(), 0) != 0 ? STRUCTURED : TYPED;
    }

    /** The size of one element, or 0 where the desc does not give one. */
    public static long elementBytes(ViewType type, Arm arm, Desc desc) {
        return switch (of(arm, desc)) {
            case RAW -> RAW_ELEMENT_BYTES;
            case STRUCTURED -> desc.getOr(arm.stride(), 0);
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
