package org.descry.app.picture;

import java.util.Arrays;

/** How much a cell of some width has room to say. */
public enum Detail {
    /** Index, kind, resource and state. */
    LABELLED(58),
    /** Kind and state. */
    KIND(30),
    /** Colour and state. */
    PLAIN(12),
    /** Colour, with an enlarged marker for a slot that needs attention. */
    PIXELS(0);

    private final double leastWidth;

    Detail(double leastWidth) {
        this.leastWidth = leastWidth;
    }

    public static Detail of(double cellWidth) {
        return Arrays.stream(values())
                .filter(it -> cellWidth >= it.leastWidth)
                .findFirst()
                .orElse(PIXELS);
    }

    public static double rowHeight(double cellWidth) {
        return switch (of(cellWidth)) {
            case LABELLED -> 54;
            case KIND -> 32;
            case PLAIN, PIXELS -> Math.max(2, Math.rint(cellWidth));
        };
    }

    public double leastWidth() {
        return leastWidth;
    }
}
