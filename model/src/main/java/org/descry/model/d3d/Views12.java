package org.descry.model.d3d;

import static org.descry.model.d3d.ViewFields.ARRAY_SIZE;
import static org.descry.model.d3d.ViewFields.COUNTER_OFFSET;
import static org.descry.model.d3d.ViewFields.FIRST_ARRAY_SLICE;
import static org.descry.model.d3d.ViewFields.FIRST_ELEMENT;
import static org.descry.model.d3d.ViewFields.FIRST_W_SLICE;
import static org.descry.model.d3d.ViewFields.FORMAT;
import static org.descry.model.d3d.ViewFields.MIP_SLICE;
import static org.descry.model.d3d.ViewFields.NUM_ELEMENTS;
import static org.descry.model.d3d.ViewFields.OFFSET;
import static org.descry.model.d3d.ViewFields.PLANE_SLICE;
import static org.descry.model.d3d.ViewFields.SIZE;
import static org.descry.model.d3d.ViewFields.STRIDE;
import static org.descry.model.d3d.ViewFields.UNUSED;
import static org.descry.model.d3d.ViewFields.W_SIZE;

import org.descry.model.format.FormatUse;
import org.descry.model.struct.EnumType;
import org.descry.model.struct.Field;
import org.descry.model.struct.FlagsType;
import org.descry.model.struct.StructType;

/** The view descs of Direct3D 12. */
public final class Views12 {
    public static final ViewType UAV = new ViewType(Api.D3D12, DescriptorKind.UAV, FormatUse.TYPED_UAV, uav());

    private Views12() {}

    private static StructType uav() {
        Field flags =
                ViewFields.bufferFlags(FlagsType.of("D3D12_BUFFER_UAV_FLAGS", "D3D12_BUFFER_UAV_FLAG_", "NONE RAW"));
        EnumType dimensions = EnumType.of("D3D12_UAV_DIMENSION", """
                UNKNOWN BUFFER TEXTURE1D TEXTURE1DARRAY TEXTURE2D TEXTURE2DARRAY TEXTURE2DMS TEXTURE2DMSARRAY
                TEXTURE3D BUFFER_BYTE_OFFSET""");
        return new ViewFields.Union()
                .arm(ViewShape.BUFFER, FIRST_ELEMENT, NUM_ELEMENTS, STRIDE, COUNTER_OFFSET, flags)
                .arm(ViewShape.TEXTURE1D, MIP_SLICE)
                .arm(ViewShape.TEXTURE1DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE2D, MIP_SLICE, PLANE_SLICE)
                .arm(ViewShape.TEXTURE2DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE, PLANE_SLICE)
                .arm(ViewShape.TEXTURE2DMS, UNUSED)
                .arm(ViewShape.TEXTURE2DMSARRAY, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE3D, MIP_SLICE, FIRST_W_SLICE, W_SIZE)
                .arm(ViewShape.BUFFER_BYTE_OFFSET, OFFSET, SIZE, STRIDE, COUNTER_OFFSET, flags)
                .in("D3D12_UNORDERED_ACCESS_VIEW_DESC", FORMAT, ViewFields.dimension(dimensions));
    }
}
