package org.descry.model.d3d.struct;

import org.descry.model.text.BadValueException;

/** A GPU virtual address. The value is the offset into the resource that {@link Desc#addressed} names. */
public enum Address implements Scalar {
    GPU;

    @Override
    public int bytes() {
        return 8;
    }

    @Override
    public long parse(String text) throws BadValueException {
        return Unsigned.UINT64.parse(text);
    }

    @Override
    public Object toJson(long value) {
        return Unsigned.UINT64.toJson(value);
    }
}
