package org.descry.model.layout;

import java.util.List;

/** A run of descriptors that a copy reads or writes. */
public record Range(Handle start, long count) {
    /** The ranges that either kind of copy writes. */
    public static List<Range> destinations(Call copy) {
        return of(copy, Param.DEST_RANGES, Param.DEST);
    }

    public static List<Range> sources(Call copy) {
        return of(copy, Param.SRC_RANGES, Param.SRC);
    }

    public static long total(List<Range> ranges) {
        return ranges.stream().mapToLong(Range::count).sum();
    }

    @Override
    public String toString() {
        return start.inBytes() || count < 2
                ? start + (count == 1 ? "" : " x " + count)
                : "%s[%s-%s]"
                        .formatted(
                                start.heap(),
                                Long.toUnsignedString(start.distance()),
                                Long.toUnsignedString(start.distance() + count - 1));
    }

    private static List<Range> of(Call copy, Param<List<Range>> list, Param<Handle> single) {
        return copy.type() == Calls.COPY ? copy.get(list) : List.of(new Range(copy.get(single), copy.get(Param.COUNT)));
    }
}
