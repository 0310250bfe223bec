package org.descry.model.d3d.pipeline;

import java.util.List;
import org.descry.model.d3d.descs.HeapType;

/**
 * One parameter of a root signature, or one of its static samplers.
 *
 * @param ranges a table's ranges, or else the one register that it serves
 * @param constants how many 32-bit constants; 0 for the other sorts
 */
public record RootParameter(Sort sort, Visibility visibility, List<DescriptorRange> ranges, long constants) {
    public enum Sort {
        TABLE,
        CONSTANTS,
        VIEW,
        STATIC_SAMPLER
    }

    /** In DWORDs. */
    public long cost() {
        return switch (sort) {
            case TABLE -> 1;
            case CONSTANTS -> constants;
            case VIEW -> 2;
            case STATIC_SAMPLER -> 0;
        };
    }

    /** The type of heap that a table's base must be in. */
    public HeapType heapType() {
        return ranges.isEmpty() ? HeapType.CBV_SRV_UAV : ranges.get(0).kind().heapType();
    }
}
