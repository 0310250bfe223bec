package org.descry.model.d3d.descs;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.MemberGroup;
import org.descry.model.d3d.struct.StructBytes;
import org.descry.model.d3d.struct.StructType;
import org.descry.model.d3d.struct.Swizzle;
import org.jspecify.annotations.Nullable;

/** The desc of one kind of resource view in one API: a format, a dimension and a union. */
public final class ViewType {
    /** The RAW flag has this value in every buffer view's flags. */
    public static final long RAW = 1;

    private final Api api;
    private final DescriptorKind kind;
    private final FormatUse use;
    private final StructType struct;

    private final Member format;
    private final Member dimension;
    private final @Nullable Member mapping;
    private final @Nullable Member flags;
    private final List<Arm> arms = new ArrayList<>();
    private final @Nullable Arm[] armsByDimension;
    private final long unionMask;

    ViewType(Api api, DescriptorKind kind, FormatUse use, StructType struct) {
        this.api = api;
        this.kind = kind;
        this.use = use;
        this.struct = struct;
        format = struct.member("Format");
        dimension = struct.member("ViewDimension");
        mapping = struct.find("Shader4ComponentMapping");
        flags = struct.find("Flags");
        EnumType dimensions = (EnumType) dimension.scalar();
        armsByDimension =
                new Arm[Collections.max(dimensions.constants().values()).intValue() + 1];
        long mask = 0;
        for (ViewShape shape : ViewShape.values()) {
            if (struct.part(shape.armName()) instanceof MemberGroup group) {
                Arm arm = Arm.of(shape, dimensions.valueOf(shape.name()), group);
                arms.add(arm);
                armsByDimension[(int) arm.dimension()] = arm;
                mask |= group.mask();
            }
        }
        unionMask = mask;
    }

    public Api api() {
        return api;
    }

    public DescriptorKind kind() {
        return kind;
    }

    /** What a typed format must support to serve this kind of view. */
    public FormatUse use() {
        return use;
    }

    public StructType struct() {
        return struct;
    }

    public Member format() {
        return format;
    }

    public Member dimension() {
        return dimension;
    }

    public @Nullable Member mapping() {
        return mapping;
    }

    /** The flags that stand outside the union, which only a DSV has. */
    public @Nullable Member flags() {
        return flags;
    }

    /** A desc of this dimension with nothing else chosen yet. */
    public Desc blank(Arm arm) {
        return struct.empty().with(dimension, arm.dimension()).withAny(mapping, Swizzle.DEFAULT);
    }

    /** A valid desc for a null descriptor. */
    public Desc nullDesc() {
        Arm arm = requireNonNull(arm(ViewShape.TEXTURE2D));
        Format usual = kind == DescriptorKind.DSV ? Formats.named("D32_FLOAT") : Formats.R8G8B8A8_UNORM;
        return blank(arm).with(format, usual.number()).withAny(arm.mipCount(), 1);
    }

    public List<Arm> arms() {
        return Collections.unmodifiableList(arms);
    }

    /** The arm that the desc's dimension selects, or null if it selects none. */
    public @Nullable Arm armOf(Desc desc) {
        long number = desc.get(dimension);
        return number < armsByDimension.length ? armsByDimension[(int) number] : null;
    }

    public @Nullable Arm arm(ViewShape shape) {
        return arms.stream().filter(arm -> arm.shape() == shape).findFirst().orElse(null);
    }

    /** The mask of all members that lie in the union. */
    public long unionMask() {
        return unionMask;
    }

    /** The written members that belong to an arm other than {@code arm}. */
    public long strayMembers(Desc desc, Arm arm) {
        return desc.written() & unionMask & ~arm.group().mask();
    }

    /**
     * The desc as the device reads it. Arms share their bytes, so a value written through another arm lands in
     * whichever member of the selected arm lies there, unless that member was written itself.
     */
    public Desc asDeviceReads(Desc desc) {
        Arm arm = armOf(desc);
        long stray = arm == null ? 0 : strayMembers(desc, arm);
        if (arm == null || stray == 0) {
            return desc;
        }
        ByteBuffer bytes = StructBytes.of(desc, stray);
        Desc read = desc.without(stray);
        for (Member member : arm.group().members()) {
            if (!desc.has(member) && StructBytes.read(bytes, member) != 0) {
                read = read.with(member, StructBytes.read(bytes, member));
            }
        }
        return read;
    }
}
