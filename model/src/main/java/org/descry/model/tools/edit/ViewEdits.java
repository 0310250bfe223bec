package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.LongUnaryOperator;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.BufferViews;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Changes to a view desc that take several members to make. */
public final class ViewEdits {
    private static final int USUAL_STRIDE = 16;

    private ViewEdits() {}

    /** Selects another arm and carries over the members that mean the same there. */
    public static Desc withDimension(ViewType type, Desc desc, long dimension, @Nullable Resource resource) {
        Arm from = type.armOf(desc);
        Desc moved = desc.without(type.unionMask()).with(type.dimension(), dimension);
        Arm to = type.armOf(moved);
        if (to == null) {
            return desc.with(type.dimension(), dimension);
        }
        long slices = resource == null || to.shape().isBuffer()
                ? 1
                : Math.max(1, resource.slices(0) / to.shape().slicesPerItem());
        moved = moved.withAny(to.sliceCount(), slices).withAny(to.mipCount(), resource == null ? 1 : resource.mips());
        if (from == null) {
            return moved;
        }
        for (Member member : from.group().members()) {
            moved = desc.has(member) ? moved.withAny(to.group().find(member.name()), desc.get(member)) : moved;
        }
        boolean bothBuffers = from.shape().isBuffer() && to.shape().isBuffer();
        return bothBuffers ? withSameBytes(type, desc, moved) : moved;
    }

    /** Makes a buffer view typed, structured or raw, over the same bytes as far as whole elements allow. */
    public static Desc withBufferKind(ViewType type, Desc given, BufferKind kind) {
        Desc desc = type.asDeviceReads(given);
        Arm arm = requireNonNull(type.armOf(desc));
        Format format = switch (kind) {
            case TYPED -> Formats.R32_UINT;
            case STRUCTURED -> Formats.UNKNOWN;
            case RAW -> Formats.R32_TYPELESS;
        };
        Desc changed = desc.with(type.format(), format.number())
                .withAny(arm.stride(), kind == BufferKind.STRUCTURED ? USUAL_STRIDE : 0)
                .withAny(arm.flags(), kind == BufferKind.RAW ? ViewType.RAW : 0);
        return withSameBytes(type, desc, changed);
    }

    /** An element count, cut to the 32 bits that it has. */
    static long asCount(long elements) {
        long most = Unsigned.UINT32.allOnes() - 1;
        return Long.compareUnsigned(elements, most) > 0 ? most : elements;
    }

    private static Desc withSameBytes(ViewType type, Desc old, Desc changed) {
        Arm from = requireNonNull(type.armOf(old));
        Arm to = requireNonNull(type.armOf(changed));
        BigInteger oldUnit = unit(type, from, old);
        BigInteger newUnit = unit(type, to, changed);
        LongUnaryOperator convert = value -> Words.unsigned(value)
                .multiply(oldUnit)
                .divide(newUnit)
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
        long first = convert.applyAsLong(old.getOr(from.first(), 0));
        long count = convert.applyAsLong(old.getOr(from.count(), 0));
        boolean wide = to.first() != null && to.first().scalar() == Unsigned.UINT64;
        return changed.withAny(to.first(), wide ? first : asCount(first))
                .withAny(to.count(), to.countsBytes() ? count : asCount(count));
    }

    private static BigInteger unit(ViewType type, Arm arm, Desc desc) {
        return BigInteger.valueOf(arm.countsBytes() ? 1 : Math.max(1, BufferViews.elementBytes(type, arm, desc, null)));
    }
}
