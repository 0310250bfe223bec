package org.descry.model.d3d.descs;

import java.util.Arrays;
import java.util.Objects;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.MemberGroup;
import org.jspecify.annotations.Nullable;

/**
 * One arm of a view desc's union, with its members by role. Rules work on roles, so that one range check serves every
 * dimension, kind and API. A role that the arm lacks is null.
 *
 * @param dimension the {@code ViewDimension} that selects it
 * @param first the first element, or byte offset, of a buffer view
 * @param count its number of elements, or of bytes
 */
public record Arm(
        ViewShape shape,
        long dimension,
        MemberGroup group,
        @Nullable Member first,
        @Nullable Member count,
        @Nullable Member stride,
        @Nullable Member counterOffset,
        @Nullable Member flags,
        @Nullable Member firstMip,
        @Nullable Member mipCount,
        @Nullable Member firstSlice,
        @Nullable Member sliceCount,
        @Nullable Member plane) {
    static Arm of(ViewShape shape, long dimension, MemberGroup group) {
        return new Arm(
                shape,
                dimension,
                group,
                role(group, "FirstElement", "Offset"),
                role(group, "NumElements", "Size"),
                role(group, "StructureByteStride"),
                role(group, "CounterOffsetInBytes"),
                role(group, "Flags"),
                role(group, "MipSlice", "MostDetailedMip"),
                role(group, "MipLevels"),
                role(group, "FirstArraySlice", "FirstWSlice", "First2DArrayFace"),
                role(group, "ArraySize", "WSize", "NumCubes"),
                role(group, "PlaneSlice"));
    }

    /** Whether {@link #first} and {@link #count} are in bytes and not in elements. */
    public boolean countsBytes() {
        return shape == ViewShape.BUFFER_BYTE_OFFSET;
    }

    private static @Nullable Member role(MemberGroup group, String... names) {
        return Arrays.stream(names)
                .map(group::find)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
