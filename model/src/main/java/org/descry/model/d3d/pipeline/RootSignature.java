package org.descry.model.d3d.pipeline;

import java.util.List;
import java.util.Set;
import org.descry.model.d3d.descs.HeapType;

/**
 * What a root signature's text declares.
 *
 * @param flags the names in its {@code RootFlags}, in capitals
 */
public record RootSignature(List<RootParameter> parameters, List<RootParameter> staticSamplers, Set<String> flags) {
    public static final int MOST_COST = 64;

    public long cost() {
        return parameters.stream().mapToLong(RootParameter::cost).sum();
    }

    /** Whether shaders index the bound heap of this type directly. */
    public boolean indexes(HeapType type) {
        return flags.contains(type + "_HEAP_DIRECTLY_INDEXED");
    }
}
