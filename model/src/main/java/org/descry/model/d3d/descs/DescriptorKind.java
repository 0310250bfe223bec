package org.descry.model.d3d.descs;

/** What a slot can hold. */
public enum DescriptorKind {
    CBV(HeapType.CBV_SRV_UAV),
    SRV(HeapType.CBV_SRV_UAV),
    UAV(HeapType.CBV_SRV_UAV),
    RTV(HeapType.RTV),
    DSV(HeapType.DSV),
    SAMPLER(HeapType.SAMPLER);

    private final HeapType heapType;
    private final String withArticle;

    DescriptorKind(HeapType heapType) {
        this.heapType = heapType;
        withArticle = name().equals("SAMPLER") ? "a sampler" : (name().matches("SRV|RTV") ? "an " : "a ") + name();
    }

    public HeapType heapType() {
        return heapType;
    }

    /** The name in running text. */
    public String noun() {
        return this == SAMPLER ? "sampler" : name();
    }

    /** "unordered access view". */
    public String spelledOut() {
        return switch (this) {
            case CBV -> "constant buffer view";
            case SRV -> "shader resource view";
            case UAV -> "unordered access view";
            case RTV -> "render target view";
            case DSV -> "depth stencil view";
            case SAMPLER -> "sampler";
        };
    }

    /** "a UAV", "an SRV". */
    public String withArticle() {
        return withArticle;
    }
}
