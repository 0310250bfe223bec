package org.descry.app.calls;

import java.util.stream.Collectors;
import java.util.List;

/**
 * What the whole layout comes to.
 *
 * @param findings such as "No problems" or "12 errors, 1 warning"
 * @param caveats what a reader should know beside that
 */
record Verdict(String findings, List<Caveat> caveats) {
    /** @param show selects the first of what {@code text} counts */
    record Caveat(String text, Runnable show) {}

    String text() {
        return findings + caveats.stream().map(caveat -> " · " + caveat.text()).collect(Collectors.joining());
    }
}
