package org.descry.model.d3d.descs;

/** The Direct3D version that a layout is written for. */
public enum Api {
    D3D12("Direct3D 12"),
    D3D11("Direct3D 11");

    private final String title;

    Api(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
