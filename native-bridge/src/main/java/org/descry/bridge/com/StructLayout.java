package org.descry.bridge.com;

import static java.util.Objects.requireNonNull;

import java.util.Map;

/** A C struct that no layout holds, with only the members that Descry touches. */
public record StructLayout(String name, int size, Map<String, Place> members) {
    public record Place(int offset, int bytes) {}

    /** A zeroed value. */
    public Struct create() {
        return new Struct(this, new byte[size]);
    }

    Place place(String member) {
        return requireNonNull(members.get(member), member);
    }
}
