package org.descry.app.calls;

import java.util.List;
import java.util.stream.Collectors;
import org.descry.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * What the whole layout comes to.
 *
 * @param worst null if there is no error and no warning
 * @param findings such as "No problems" or "12 errors, 1 warning"
 * @param caveats what a reader should know beside that
 */
record Verdict(@Nullable Severity worst, String findings, List<Caveat> caveats) {
    /** @param show selects the first of what {@code text} counts */
    record Caveat(String text, Runnable show) {}

    String text() {
        return findings + caveats.stream().map(caveat -> " · " + caveat.text()).collect(Collectors.joining());
    }
}
