package org.descry.model.d3d.struct;

/**
 * One value of a struct, however deeply it is nested.
 *
 * @param path its name from the struct's top, such as {@code Buffer.NumElements}
 * @param index its place among all members of the struct
 * @param offset its byte offset in C
 */
public record Member(Field field, String path, int index, int offset) implements Part {
    @Override
    public String name() {
        return field.name();
    }

    public Scalar scalar() {
        return field.scalar();
    }

    /** Whether it only exists because C has no empty structs. */
    public boolean isPlaceholder() {
        return name().startsWith("UnusedField");
    }

    @Override
    public long mask() {
        return 1L << index;
    }

    @Override
    public String toString() {
        return path;
    }
}
