package org.descry.model.view;

import org.descry.model.d3d.Arm;
import org.descry.model.d3d.ViewType;
import org.descry.model.state.Resource;
import org.descry.model.struct.Desc;
import org.descry.model.struct.Member;
import org.descry.model.struct.Unsigned;
import org.jspecify.annotations.Nullable;

/** The desc that a device ends up with. */
public final class ResolvedView {
    private static final long ALL_THE_REST = Unsigned.UINT32.allOnes();

    private ResolvedView() {}

    /**
     * Fills in a {@code NULL} desc and an inherited format, replaces counts that mean "the rest", and spells out every
     * member of the selected arm. The view need not be valid: a value that cannot be resolved stays as it is.
     *
     * @return null where there is no desc and no default
     */
    public static @Nullable Desc of(ViewType type, @Nullable Desc given, @Nullable Resource resource) {
        Desc desc =
                given != null ? type.asDeviceReads(given) : resource == null ? null : DefaultView.of(type, resource);
        Arm arm = desc == null ? null : type.armOf(desc);
        if (desc == null || arm == null) {
            return desc;
        }
        for (Member member : type.struct().members()) {
            boolean selected = (member.mask() & type.unionMask() & ~arm.group().mask()) == 0;
            desc = selected && !member.isPlaceholder() ? desc.with(member, desc.get(member)) : desc;
        }
        if (resource == null || resource.dimension() != arm.shape().resource()) {
            return desc;
        }
        return resource.isBuffer() ? ofBuffer(arm, desc, resource) : ofTexture(type, arm, desc, resource);
    }

    private static Desc ofBuffer(Arm arm, Desc desc, Resource buffer) {
        long offset = desc.getOr(arm.first(), 0);
        boolean takesRest = arm.countsBytes() && desc.getOr(arm.count(), 0) == 0;
        return takesRest && Long.compareUnsigned(offset, buffer.width()) < 0
                ? desc.withAny(arm.count(), buffer.width() - offset)
                : desc;
    }

    private static Desc ofTexture(ViewType type, Arm arm, Desc given, Resource texture) {
        Desc desc = given.get(type.format()) == 0
                ? given.with(type.format(), texture.format().number())
                : given;
        long mip = desc.getOr(arm.firstMip(), 0);
        desc = withRest(desc, arm.mipCount(), texture.mips() - mip);
        return withRest(desc, arm.sliceCount(), texture.slices(mip) - desc.getOr(arm.firstSlice(), 0));
    }

    private static Desc withRest(Desc desc, @Nullable Member count, long rest) {
        return desc.getOr(count, 0) == ALL_THE_REST && rest > 0 ? desc.withAny(count, rest) : desc;
    }
}
