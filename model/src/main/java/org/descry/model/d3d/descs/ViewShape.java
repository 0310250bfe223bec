package org.descry.model.d3d.descs;

import org.descry.model.d3d.format.FormatUse;

/** A view dimension, whatever number an API and a kind of view give it. Its name is the SDK's short name. */
public enum ViewShape {
    BUFFER("Buffer", ResourceDimension.BUFFER),
    BUFFER_BYTE_OFFSET("BufferByteOffset", ResourceDimension.BUFFER),
    BUFFEREX("BufferEx", ResourceDimension.BUFFER),
    TEXTURE1D("Texture1D", ResourceDimension.TEXTURE1D),
    TEXTURE1DARRAY("Texture1DArray", ResourceDimension.TEXTURE1D),
    TEXTURE2D("Texture2D", ResourceDimension.TEXTURE2D),
    TEXTURE2DARRAY("Texture2DArray", ResourceDimension.TEXTURE2D),
    TEXTURE2DMS("Texture2DMS", ResourceDimension.TEXTURE2D),
    TEXTURE2DMSARRAY("Texture2DMSArray", ResourceDimension.TEXTURE2D),
    TEXTURE3D("Texture3D", ResourceDimension.TEXTURE3D),
    TEXTURECUBE("TextureCube", ResourceDimension.TEXTURE2D),
    TEXTURECUBEARRAY("TextureCubeArray", ResourceDimension.TEXTURE2D),
    RAYTRACING_ACCELERATION_STRUCTURE("RaytracingAccelerationStructure", ResourceDimension.BUFFER);

    public static final int CUBE_FACES = 6;

    private final String armName;
    private final ResourceDimension resource;

    ViewShape(String armName, ResourceDimension resource) {
        this.armName = armName;
        this.resource = resource;
    }

    /** The member of the desc's union that this dimension selects. */
    public String armName() {
        return armName;
    }

    public ResourceDimension resource() {
        return resource;
    }

    public boolean isBuffer() {
        return resource == ResourceDimension.BUFFER;
    }

    public boolean isMultisampled() {
        return this == TEXTURE2DMS || this == TEXTURE2DMSARRAY;
    }

    public boolean isCube() {
        return this == TEXTURECUBE || this == TEXTURECUBEARRAY;
    }

    /** How many array slices each item that the view counts takes. */
    public int slicesPerItem() {
        return isCube() ? CUBE_FACES : 1;
    }

    public boolean isArray() {
        return name().endsWith("ARRAY");
    }

    /** What a format must support to be viewed in this dimension. */
    public FormatUse use() {
        return isCube() ? FormatUse.TEXTURECUBE : resource.use();
    }
}
