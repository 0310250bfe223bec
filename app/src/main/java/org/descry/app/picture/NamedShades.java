package org.descry.app.picture;

import java.util.HashMap;
import java.util.Map;

/** The colours that resources or formats have been given. A name keeps its colour, whatever comes and goes around it. */
public final class NamedShades {
    /** Beyond this many names, their hash picks a colour, which needs no memory. */
    private static final int MOST_REMEMBERED = 4096;

    private final Map<String, Integer> given = new HashMap<>();
    private final long[] lastAsked = new long[Coloring.SHADES];
    private long asked;

    int of(String name) {
        Integer color = given.get(name);
        if (color == null) {
            if (given.size() >= MOST_REMEMBERED) {
                return 1 + Math.floorMod(name.hashCode(), Coloring.SHADES);
            }
            color = longestUnused();
            given.put(name, color);
        }
        lastAsked[color] = ++asked;
        return 1 + color;
    }

    /** So a new name takes the colour of one that has gone before it shares that of one that still shows. */
    private int longestUnused() {
        int oldest = 0;
        for (int color = 1; color < lastAsked.length; color++) {
            if (lastAsked[color] < lastAsked[oldest]) {
                oldest = color;
            }
        }
        return oldest;
    }
}
