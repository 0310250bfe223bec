package org.descry.model.d3d.struct;

import org.descry.model.text.BadValueException;

/** The type of one value of a C struct. Every value is held as its bits in a {@code long}. */
public interface Scalar {
    /** Size and alignment in C. */
    int bytes();

    /** Reads what a person typed, or a string in a file. */
    long parse(String text) throws BadValueException;

    /** Reads a plain integer. */
    default long fromInteger(long number) throws BadValueException {
        return Unsigned.ofBytes(bytes()).fromInteger(number);
    }

    /** Text that {@link #parse} reads back. */
    default String show(long value) {
        return toJson(value).toString();
    }

    /** The value as a layout file holds it: a number, a string, a boolean or a list. */
    Object toJson(long value);
}
