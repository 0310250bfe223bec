package org.descry.model.hlsl;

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
