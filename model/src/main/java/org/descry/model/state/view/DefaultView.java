package org.descry.model.state.view;

import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.Resources11;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/** The view that a device makes when the desc is {@code NULL}. */
public final class DefaultView {
    private DefaultView() {}

    /** The dimension that shows all of a resource; null if this kind of view has none for it. */
    public static @Nullable Arm naturalArm(ViewType type, Resource resource) {
        if ((resource.misc() & Resources11.CUBE) != 0 && type.kind() == DescriptorKind.SRV) {
            return type.arm(
                    resource.arraySize() < 2 * ViewShape.CUBE_FACES
                            ? ViewShape.TEXTURECUBE
                            : ViewShape.TEXTURECUBEARRAY);
        }
        boolean array = resource.arraySize() > 1;
        return type.arm(
                switch (resource.dimension()) {
                    case BUFFER -> ViewShape.BUFFER;
                    case TEXTURE1D -> array ? ViewShape.TEXTURE1DARRAY : ViewShape.TEXTURE1D;
                    case TEXTURE2D -> {
                        if (resource.samples() > 1) {
                            yield array ? ViewShape.TEXTURE2DMSARRAY : ViewShape.TEXTURE2DMS;
                        }
                        yield array ? ViewShape.TEXTURE2DARRAY : ViewShape.TEXTURE2D;
                    }
                    case TEXTURE3D -> ViewShape.TEXTURE3D;
                });
    }

    /** Null where the resource does not say enough: a buffer with no stride, or a typeless or video texture. */
    public static @Nullable Desc of(ViewType type, Resource resource) {
        Arm arm = naturalArm(type, resource);
        Format format = resource.format();
        if (arm != null && resource.stride() > 0) {
            return type.blank(arm).withAny(arm.count(), resource.width() / resource.stride());
        }
        if (arm == null || resource.isBuffer() || format.isTypeless() || format.isVideo()) {
            return null;
        }
        return wholeTexture(type, arm, resource).with(type.format(), format.number());
    }

    /** All of a texture that this dimension can show, with the format left out. */
    public static Desc wholeTexture(ViewType type, Arm arm, Resource resource) {
        return type.blank(arm)
                .withAny(arm.firstMip(), 0)
                .withAny(arm.mipCount(), resource.mips())
                .withAny(arm.firstSlice(), 0)
                .withAny(arm.sliceCount(), resource.slices(0) / arm.shape().slicesPerItem());
    }
}
