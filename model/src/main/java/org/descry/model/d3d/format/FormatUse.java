package org.descry.model.d3d.format;

/** What a device may be able to do with a format. */
public enum FormatUse {
    BUFFER("buffer"),
    TEXTURE1D("tex1d"),
    TEXTURE2D("tex2d"),
    TEXTURE3D("tex3d"),
    TEXTURECUBE("cube"),
    MIP("mips"),
    TYPED_UAV("typed_uav"),
    RENDER_TARGET("render_target"),
    DEPTH_STENCIL("depth_stencil"),
    SHADER_LOAD("shader_load"),
    MULTISAMPLE("msaa4x");

    private final String column;
    private final int bit;

    @SuppressWarnings("EnumOrdinal") // The bits never leave the process.
    FormatUse(String column) {
        this.column = column;
        this.bit = 1 << ordinal();
    }

    String column() {
        return column;
    }

    public int bit() {
        return bit;
    }
}
