package org.descry.model.d3d.struct;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value of a struct. Only the members that were written are stored, which keeps a million descs small and
 * tells a member of the wrong union arm from one that is merely zero.
 */
public final class Desc {
    private final StructType type;
    private final long written;
    private final long[] values;
    private final @Nullable String addressed;

    Desc(StructType type, long written, long[] values, @Nullable String addressed) {
        this.type = type;
        this.written = written;
        this.values = values;
        this.addressed = addressed;
    }

    /** Packs the members in {@code written}, from an array that has a place for every member. */
    public static Desc of(StructType type, long written, long[] byIndex, @Nullable String addressed) {
        long[] values = new long[Long.bitCount(written)];
        long left = written;
        for (int next = 0; left != 0; left &= left - 1) {
            values[next++] = byIndex[Long.numberOfTrailingZeros(left)];
        }
        return new Desc(type, written, values, addressed);
    }

    public StructType type() {
        return type;
    }

    /** The mask of the members that were written. */
    public long written() {
        return written;
    }

    /** The resource that the struct's GPU address points into; the member itself holds the offset. */
    public @Nullable String addressed() {
        return addressed;
    }

    public boolean has(Part part) {
        return (written & part.mask()) != 0;
    }

    public long get(Member member) {
        long bit = member.mask();
        return (written & bit) != 0
                ? values[Long.bitCount(written & (bit - 1))]
                : member.field().omitted().applyAsLong(this);
    }

    /** For members that only some structs or arms have. */
    public long getOr(@Nullable Member member, long absent) {
        return member == null ? absent : get(member);
    }

    public long get(String path) {
        return get(type.member(path));
    }

    public Desc with(Member member, long value) {
        long[] byIndex = unpacked();
        byIndex[member.index()] = value;
        return of(type, written | member.mask(), byIndex, addressed);
    }

    /** Sets a member if the struct has it. */
    public Desc withAny(@Nullable Member member, long value) {
        return member == null ? this : with(member, value);
    }

    public Desc with(String path, long value) {
        return with(type.member(path), value);
    }

    public Desc addressing(@Nullable String resource) {
        return new Desc(type, written, values, resource);
    }

    public Desc without(long mask) {
        if ((written & mask) == 0) {
            return this;
        }
        boolean keepsAddress = addressed != null
                && type.members().stream()
                        .anyMatch(member -> member.scalar() == Address.GPU && (member.mask() & written & ~mask) != 0);
        return of(type, written & ~mask, unpacked(), keepsAddress ? addressed : null);
    }

    private long[] unpacked() {
        long[] byIndex = new long[type.members().size()];
        long left = written;
        for (int next = 0; left != 0; left &= left - 1) {
            byIndex[Long.numberOfTrailingZeros(left)] = values[next++];
        }
        return byIndex;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Desc that
                && type == that.type
                && written == that.written
                && Arrays.equals(values, that.values)
                && Objects.equals(addressed, that.addressed);
    }

    @Override
    public int hashCode() {
        return Objects.hash(written, Arrays.hashCode(values), addressed);
    }

    @Override
    public String toString() {
        return type.members().stream()
                .filter(this::has)
                .map(member -> member + "=" + member.scalar().show(get(member)))
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
