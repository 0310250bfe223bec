package org.descry.model.d3d.descs;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A resource desc with its members by role, so that texture and view rules serve both APIs. A role that the struct
 * lacks is null.
 *
 * @param fixedDimension what the resource is, where the struct and not a member says so
 * @param slices the depth of a 3D texture, or else the array size
 * @param usage the flags that say which views it may have
 * @param allowing the bit of {@code usage} that each kind of view needs
 * @param denying the bit of {@code usage} that forbids a kind of view
 */
public record ResourceType(
        Api api,
        StructType struct,
        @Nullable ResourceDimension fixedDimension,
        Member width,
        @Nullable Member height,
        @Nullable Member slices,
        @Nullable Member mips,
        @Nullable Member format,
        @Nullable Member samples,
        Member usage,
        Map<DescriptorKind, Long> allowing,
        Map<DescriptorKind, Long> denying) {
    static ResourceType of(
            Api api,
            StructType struct,
            @Nullable ResourceDimension fixedDimension,
            Map<DescriptorKind, Long> allowing,
            Map<DescriptorKind, Long> denying) {
        return new ResourceType(
                api,
                struct,
                fixedDimension,
                requireNonNull(role(struct, "Width", "ByteWidth")),
                role(struct, "Height"),
                role(struct, "DepthOrArraySize", "ArraySize", "Depth"),
                role(struct, "MipLevels"),
                role(struct, "Format"),
                role(struct, "SampleDesc.Count"),
                requireNonNull(role(struct, "Flags", "BindFlags")),
                new EnumMap<>(allowing),
                denying);
    }

    public @Nullable ResourceDimension dimensionOf(Desc desc) {
        return fixedDimension != null ? fixedDimension : ResourceDimension.find(desc.get("Dimension"));
    }

    /** The usage flags, changed as little as needed to permit this kind of view. */
    public long permitting(long flags, DescriptorKind kind) {
        return (flags | allowing.getOrDefault(kind, 0L)) & ~denying.getOrDefault(kind, 0L);
    }

    private static @Nullable Member role(StructType struct, String... paths) {
        return Arrays.stream(paths)
                .map(struct::find)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
