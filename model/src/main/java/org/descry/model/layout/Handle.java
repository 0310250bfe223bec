package org.descry.model.layout;

import static org.descry.model.text.Words.counted;

/**
 * A descriptor handle, as a heap and a distance from its start.
 *
 * @param inBytes whether the distance is a byte offset worked out by hand, and not a slot index
 */
public record Handle(String heap, long distance, boolean inBytes) {
    public static Handle slot(String heap, long index) {
        return new Handle(heap, index, false);
    }

    /** The name of the distance in a file. */
    public String distanceName() {
        return inBytes ? "byteOffset" : "index";
    }

    @Override
    public String toString() {
        return inBytes ? heap + " + " + counted(distance, "byte") : heap + "[" + Long.toUnsignedString(distance) + "]";
    }
}
