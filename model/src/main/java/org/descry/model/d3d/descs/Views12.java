package org.descry.model.d3d.descs;

import static org.descry.model.d3d.descs.ViewFields.ARRAY_SIZE;
import static org.descry.model.d3d.descs.ViewFields.COUNTER_OFFSET;
import static org.descry.model.d3d.descs.ViewFields.FIRST_ARRAY_SLICE;
import static org.descry.model.d3d.descs.ViewFields.FIRST_ELEMENT;
import static org.descry.model.d3d.descs.ViewFields.FIRST_FACE;
import static org.descry.model.d3d.descs.ViewFields.FIRST_W_SLICE;
import static org.descry.model.d3d.descs.ViewFields.MIP_LEVELS;
import static org.descry.model.d3d.descs.ViewFields.MIP_SLICE;
import static org.descry.model.d3d.descs.ViewFields.MOST_DETAILED_MIP;
import static org.descry.model.d3d.descs.ViewFields.NUM_CUBES;
import static org.descry.model.d3d.descs.ViewFields.NUM_ELEMENTS;
import static org.descry.model.d3d.descs.ViewFields.OFFSET;
import static org.descry.model.d3d.descs.ViewFields.PLANE_SLICE;
import static org.descry.model.d3d.descs.ViewFields.SIZE;
import static org.descry.model.d3d.descs.ViewFields.STRIDE;
import static org.descry.model.d3d.descs.ViewFields.UNUSED;
import static org.descry.model.d3d.descs.ViewFields.W_SIZE;

import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.Field;
import org.descry.model.d3d.struct.FlagsType;
import org.descry.model.d3d.struct.Real;
import org.descry.model.d3d.struct.StructType;
import org.descry.model.d3d.struct.Swizzle;

/** The view descs of Direct3D 12. */
public final class Views12 {
    public static final ViewType UAV = new ViewType(Api.D3D12, DescriptorKind.UAV, FormatUse.TYPED_UAV, uav());

    public static final ViewType SRV = new ViewType(Api.D3D12, DescriptorKind.SRV, FormatUse.SHADER_LOAD, srv());
    public static final ViewType RTV = new ViewType(Api.D3D12, DescriptorKind.RTV, FormatUse.RENDER_TARGET, rtv());
    public static final ViewType DSV = new ViewType(Api.D3D12, DescriptorKind.DSV, FormatUse.DEPTH_STENCIL, dsv());

    private Views12() {}

    private static StructType uav() {
        Field flags =
                ViewFields.bufferFlags(FlagsType.of("D3D12_BUFFER_UAV_FLAGS", "D3D12_BUFFER_UAV_FLAG_", "NONE RAW"));
        return new ViewFields.Union("D3D12_UAV_DIMENSION")
                .arm(ViewShape.BUFFER, FIRST_ELEMENT, NUM_ELEMENTS, STRIDE, COUNTER_OFFSET, flags)
                .arm(ViewShape.TEXTURE1D, MIP_SLICE)
                .arm(ViewShape.TEXTURE1DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE2D, MIP_SLICE, PLANE_SLICE)
                .arm(ViewShape.TEXTURE2DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE, PLANE_SLICE)
                .arm(ViewShape.TEXTURE2DMS, UNUSED)
                .arm(ViewShape.TEXTURE2DMSARRAY, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE3D, MIP_SLICE, FIRST_W_SLICE, W_SIZE)
                .arm(ViewShape.BUFFER_BYTE_OFFSET, OFFSET, SIZE, STRIDE, COUNTER_OFFSET, flags)
                .in("D3D12_UNORDERED_ACCESS_VIEW_DESC");
    }

    private static StructType srv() {
        Field flags =
                ViewFields.bufferFlags(FlagsType.of("D3D12_BUFFER_SRV_FLAGS", "D3D12_BUFFER_SRV_FLAG_", "NONE RAW"));
        Field clamp = new Field("ResourceMinLODClamp", Real.FLOAT, "The most detailed level that may be read.");
        return new ViewFields.Union("D3D12_SRV_DIMENSION")
                .arm(ViewShape.BUFFER, FIRST_ELEMENT, NUM_ELEMENTS, STRIDE, flags)
                .arm(ViewShape.TEXTURE1D, MOST_DETAILED_MIP, MIP_LEVELS, clamp)
                .arm(ViewShape.TEXTURE1DARRAY, MOST_DETAILED_MIP, MIP_LEVELS, FIRST_ARRAY_SLICE, ARRAY_SIZE, clamp)
                .arm(ViewShape.TEXTURE2D, MOST_DETAILED_MIP, MIP_LEVELS, PLANE_SLICE, clamp)
                .arm(
                        ViewShape.TEXTURE2DARRAY,
                        MOST_DETAILED_MIP,
                        MIP_LEVELS,
                        FIRST_ARRAY_SLICE,
                        ARRAY_SIZE,
                        PLANE_SLICE,
                        clamp)
                .arm(ViewShape.TEXTURE2DMS, UNUSED)
                .arm(ViewShape.TEXTURE2DMSARRAY, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE3D, MOST_DETAILED_MIP, MIP_LEVELS, clamp)
                .arm(ViewShape.TEXTURECUBE, MOST_DETAILED_MIP, MIP_LEVELS, clamp)
                .arm(ViewShape.TEXTURECUBEARRAY, MOST_DETAILED_MIP, MIP_LEVELS, FIRST_FACE, NUM_CUBES, clamp)
                .arm(
                        ViewShape.RAYTRACING_ACCELERATION_STRUCTURE,
                        new Field("Location", Address.GPU, "Where the structure is; the resource argument stays NULL."))
                .arm(ViewShape.BUFFER_BYTE_OFFSET, OFFSET, SIZE, STRIDE, flags)
                .in(
                        "D3D12_SHADER_RESOURCE_VIEW_DESC",
                        new Field(
                                "Shader4ComponentMapping",
                                Swizzle.MAPPING,
                                "What the shader sees as red, green, blue and alpha."));
    }

    private static StructType rtv() {
        return new ViewFields.Union("D3D12_RTV_DIMENSION")
                .arm(ViewShape.BUFFER, FIRST_ELEMENT, NUM_ELEMENTS)
                .arm(ViewShape.TEXTURE1D, MIP_SLICE)
                .arm(ViewShape.TEXTURE1DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE2D, MIP_SLICE, PLANE_SLICE)
                .arm(ViewShape.TEXTURE2DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE, PLANE_SLICE)
                .arm(ViewShape.TEXTURE2DMS, UNUSED)
                .arm(ViewShape.TEXTURE2DMSARRAY, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE3D, MIP_SLICE, FIRST_W_SLICE, W_SIZE)
                .in("D3D12_RENDER_TARGET_VIEW_DESC");
    }

    private static StructType dsv() {
        FlagsType flags = FlagsType.of("D3D12_DSV_FLAGS", "D3D12_DSV_FLAG_", "NONE READ_ONLY_DEPTH READ_ONLY_STENCIL");
        return new ViewFields.Union("D3D12_DSV_DIMENSION")
                .arm(ViewShape.TEXTURE1D, MIP_SLICE)
                .arm(ViewShape.TEXTURE1DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE2D, MIP_SLICE)
                .arm(ViewShape.TEXTURE2DARRAY, MIP_SLICE, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .arm(ViewShape.TEXTURE2DMS, UNUSED)
                .arm(ViewShape.TEXTURE2DMSARRAY, FIRST_ARRAY_SLICE, ARRAY_SIZE)
                .in(
                        "D3D12_DEPTH_STENCIL_VIEW_DESC",
                        new Field("Flags", flags, "A read-only plane may be read by shaders at the same time."));
    }
}
