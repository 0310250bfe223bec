package org.descry.model.state.view;

import static org.descry.model.text.Words.unsigned;

import java.math.BigInteger;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/**
 * A range of a buffer.
 *
 * @param elementBytes 0 where a view that counts bytes gives no element size
 */
public record FootprintBytes(
        Resource resource,
        BufferKind kind,
        BigInteger start,
        BigInteger length,
        long elementBytes,
        @Nullable Counter counter)
        implements Footprint {
    /** Where a view's counter lies. */
    public record Counter(Resource buffer, BigInteger offset) {
        private static final BigInteger BYTES = BigInteger.valueOf(Integer.BYTES);

        public BigInteger end() {
            return offset.add(BYTES);
        }

        public boolean reachesOutside() {
            return end().compareTo(unsigned(buffer.width())) > 0;
        }
    }

    static @Nullable FootprintBytes of(ViewType type, Arm arm, Desc desc, Resource buffer, @Nullable Resource counted) {
        long elementBytes = BufferViews.elementBytes(type, arm, desc, buffer);
        if (elementBytes == 0 && !arm.countsBytes()) {
            return null;
        }
        BigInteger unit = BigInteger.valueOf(arm.countsBytes() ? 1 : elementBytes);
        return new FootprintBytes(
                buffer,
                BufferViews.kindOf(arm, desc, buffer),
                unsigned(desc.getOr(arm.first(), 0)).multiply(unit),
                unsigned(desc.getOr(arm.count(), 0)).multiply(unit),
                elementBytes,
                counted == null || !counted.isBuffer()
                        ? null
                        : new Counter(counted, unsigned(desc.getOr(arm.counterOffset(), 0))));
    }

    static FootprintBytes ofConstants(Desc cbv, Resource buffer) {
        return new FootprintBytes(
                buffer,
                BufferKind.TYPED,
                unsigned(cbv.get(CbvDesc.LOCATION)),
                unsigned(cbv.get(CbvDesc.SIZE)),
                CbvDesc.CONSTANT_BYTES,
                null);
    }

    /** One past the last byte. */
    public BigInteger end() {
        return start.add(length);
    }

    /** How many whole elements it holds. */
    public BigInteger elements() {
        return elementBytes == 0 ? BigInteger.ZERO : length.divide(BigInteger.valueOf(elementBytes));
    }

    /** How far past the buffer's end it ends, or 0. */
    public BigInteger overrun() {
        return end().subtract(unsigned(resource.width())).max(BigInteger.ZERO);
    }

    @Override
    public boolean reachesOutside() {
        return overrun().signum() > 0 || (counter != null && counter.reachesOutside());
    }
}
