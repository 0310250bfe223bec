package org.descry.model.d3d.descs;

import org.descry.model.d3d.struct.EnumType;
import org.jspecify.annotations.Nullable;

/** {@code D3D12_COMMAND_LIST_TYPE}, without the video types, which use no descriptors. */
public enum ListType {
    DIRECT,
    BUNDLE,
    COMPUTE,
    COPY;

    public static final EnumType ENUM = EnumType.of("D3D12_COMMAND_LIST_TYPE", "DIRECT BUNDLE COMPUTE COPY");

    public static @Nullable ListType find(long number) {
        return number >= 0 && number < values().length ? values()[(int) number] : null;
    }
}
