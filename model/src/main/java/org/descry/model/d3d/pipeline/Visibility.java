package org.descry.model.d3d.pipeline;

/** {@code D3D12_SHADER_VISIBILITY}. */
public enum Visibility {
    ALL,
    VERTEX,
    HULL,
    DOMAIN,
    GEOMETRY,
    PIXEL,
    AMPLIFICATION,
    MESH
}
