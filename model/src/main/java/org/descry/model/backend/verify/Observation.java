package org.descry.model.backend.verify;

import java.util.List;

/** What a clear changed in a zeroed resource. */
public sealed interface Observation {
    /**
     * The bytes that changed lie from {@code first} up to {@code end}.
     *
     * @param longestGap the longest run of unchanged bytes between them
     */
    record Bytes(long first, long end, long longestGap) implements Observation {}

    /**
     * The array slices or W slices in which some texel changed, by mip and then by slice.
     *
     * @param remark how the view that was cleared differs from the one given, or empty
     */
    record Texels(List<Slice> slices, String remark) implements Observation {}

    /** One slice of one mip, and whether every texel of it changed. */
    record Slice(long mip, long slice, boolean whole) {}
}
