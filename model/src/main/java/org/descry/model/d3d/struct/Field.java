package org.descry.model.d3d.struct;

import java.util.function.ToLongFunction;

/**
 * What a member is, apart from where it sits, so that several structs can share it.
 *
 * @param omitted the value that it has when a layout leaves it out
 */
public record Field(String name, Scalar scalar, String help, ToLongFunction<Desc> omitted) {
    public Field(String name, Scalar scalar, String help) {
        this(name, scalar, help, desc -> 0);
    }

    public Field whenOmitted(long value) {
        return whenOmitted(desc -> value);
    }

    public Field whenOmitted(ToLongFunction<Desc> value) {
        return new Field(name, scalar, help, value);
    }
}
