package org.descry.model.d3d.descs;

import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Field;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.StructType;
import org.descry.model.d3d.struct.Unsigned;
import org.jspecify.annotations.Nullable;

/** {@code D3D12_CONSTANT_BUFFER_VIEW_DESC}. */
public final class CbvDesc {
    public static final long ALIGNMENT = 256;
    public static final long LARGEST = 65_536;
    public static final long CONSTANT_BYTES = 16;

    public static final StructType STRUCT = StructType.named("D3D12_CONSTANT_BUFFER_VIEW_DESC")
            .with(
                    new Field("BufferLocation", Address.GPU, "A buffer, and an offset that is a multiple of 256."),
                    new Field("SizeInBytes", Unsigned.UINT32, "A multiple of 256, up to 65,536."))
            .build();
    public static final Member LOCATION = STRUCT.member("BufferLocation");
    public static final Member SIZE = STRUCT.member("SizeInBytes");

    private CbvDesc() {}

    public static Desc of(@Nullable String buffer, long offset, long size) {
        return STRUCT.empty().with(LOCATION, offset).with(SIZE, size).addressing(buffer);
    }
}
