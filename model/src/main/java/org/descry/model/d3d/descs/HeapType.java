package org.descry.model.d3d.descs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code D3D12_DESCRIPTOR_HEAP_TYPE}. */
public enum HeapType {
    CBV_SRV_UAV(0, true),
    SAMPLER(1, true),
    RTV(2, false),
    DSV(3, false);

    private static final List<HeapType> BY_NUMBER = List.of(values());

    private final int number;
    private final boolean mayBeShaderVisible;

    HeapType(int number, boolean mayBeShaderVisible) {
        this.number = number;
        this.mayBeShaderVisible = mayBeShaderVisible;
    }

    public static @Nullable HeapType find(long number) {
        return number >= 0 && number < BY_NUMBER.size() ? BY_NUMBER.get((int) number) : null;
    }

    public int number() {
        return number;
    }

    public boolean mayBeShaderVisible() {
        return mayBeShaderVisible;
    }
}
