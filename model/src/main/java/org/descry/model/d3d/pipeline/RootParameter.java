package org.descry.model.d3d.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.d3d.descs.HeapType;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a root signature, or one of its static samplers.
 *
 * @param ranges a table's ranges, or else the one register that it serves
 * @param constants how many 32-bit constants; 0 for the other sorts
 * @param staticSampler null for the other sorts
 */
public record RootParameter(
        Sort sort,
        Visibility visibility,
        List<DescriptorRange> ranges,
        long constants,
        @Nullable StaticSampler staticSampler) {
    public enum Sort {
        TABLE,
        CONSTANTS,
        VIEW,
        STATIC_SAMPLER
    }

    public RootParameter {
        ranges = List.copyOf(ranges);
    }

    /** Works out the offsets of the ranges that append. */
    public static RootParameter ofTable(Visibility visibility, List<DescriptorRange> ranges) {
        List<DescriptorRange> placed = new ArrayList<>();
        long next = 0;
        for (DescriptorRange range : ranges) {
            long offset = range.appends() ? next : range.offset();
            placed.add(range.at(offset));
            next = offset + (range.isUnbounded() ? DescriptorRange.LAST : range.count());
        }
        return new RootParameter(Sort.TABLE, visibility, placed, 0, null);
    }

    public static RootParameter ofConstants(Visibility visibility, DescriptorRange register, long count) {
        return new RootParameter(Sort.CONSTANTS, visibility, List.of(register), count, null);
    }

    public static RootParameter ofView(Visibility visibility, DescriptorRange register) {
        return new RootParameter(Sort.VIEW, visibility, List.of(register), 0, null);
    }

    public static RootParameter ofSampler(Visibility visibility, DescriptorRange register, StaticSampler sampler) {
        return new RootParameter(Sort.STATIC_SAMPLER, visibility, List.of(register), 0, sampler);
    }

    /** Only for {@link Sort#STATIC_SAMPLER}. */
    public StaticSampler sampler() {
        return requireNonNull(staticSampler);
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
