package org.descry.model.state.memory;

import org.descry.model.d3d.descs.Api;
import org.descry.model.state.d3d11.NamedView;
import org.descry.model.state.object.Named;

/**
 * Bytes with addresses of their own: a buffer, one mip of one plane of a texture, or a hidden counter. A texture's texels lie
 * row after row and slice after slice, with no padding.
 *
 * @param owner the resource, or the Direct3D 11 view whose counter it is
 */
public record Surface(Named owner, long mip, long plane) {
    public static Surface of(Named owner) {
        return new Surface(owner, 0, 0);
    }

    /** A committed Direct3D 12 resource and a hidden counter start as zeros. */
    public boolean startsZeroed() {
        return owner instanceof NamedView || owner.step().call().type().api() == Api.D3D12;
    }
}
