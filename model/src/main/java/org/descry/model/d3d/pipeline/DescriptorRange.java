package org.descry.model.d3d.pipeline;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.descry.model.d3d.descs.DescriptorKind;

/**
 * Consecutive registers of one letter and space.
 *
 * @param count how many, or {@link #UNBOUNDED}
 * @param offset in slots from the table's base, with APPEND worked out; 0 outside a table
 * @param appends whether its offset was given as APPEND
 * @param flags the names of its range flags, or of a root descriptor's flags, without their prefix
 * @param isVolatile whether its descriptors may change until the list is submitted, as all may in version 1.0
 */
public record DescriptorRange(
        DescriptorKind kind,
        long register,
        long space,
        long count,
        long offset,
        boolean appends,
        Set<String> flags,
        boolean isVolatile) {
    public static final long UNBOUNDED = -1;

    /** The highest register and the highest offset. */
    public static final long LAST = 0xFFFF_FFFFL;

    public DescriptorRange {
        flags = flags.isEmpty() ? Set.of() : Collections.unmodifiableSet(new LinkedHashSet<>(flags));
    }

    /** A range at offset 0, with no flags. */
    public static DescriptorRange of(DescriptorKind kind, long register, long space, long count) {
        return new DescriptorRange(kind, register, space, count, 0, false, Set.of(), false);
    }

    /** "u2", or "t0, space1". */
    public static String name(DescriptorKind kind, long register, long space) {
        return letter(kind) + register + (space == 0 ? "" : ", space" + space);
    }

    public static String letter(DescriptorKind kind) {
        return switch (kind) {
            case CBV -> "b";
            case SRV -> "t";
            case UAV -> "u";
            default -> "s";
        };
    }

    public boolean isUnbounded() {
        return count == UNBOUNDED;
    }

    DescriptorRange plain() {
        return new DescriptorRange(kind, register, space, count, offset, false, Set.of(), isVolatile);
    }

    DescriptorRange at(long newOffset) {
        return new DescriptorRange(kind, register, space, count, newOffset, appends, flags, isVolatile);
    }

    /** Whether all of a variable's registers lie in it. Of an unbounded array, the first is enough. */
    public boolean covers(Declaration variable) {
        return variable.kind() == kind
                && variable.space() == space
                && variable.register() >= register
                && (isUnbounded() || variable.register() + Math.max(1, variable.count()) <= register + count);
    }
}
