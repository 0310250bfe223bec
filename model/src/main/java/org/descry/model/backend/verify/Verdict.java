package org.descry.model.backend.verify;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a device's behaviour compares with a UAV's predicted footprint.
 *
 * @param observed null if the view was skipped
 */
public record Verdict(Kind kind, String reason, @Nullable Observation observed) {
    public enum Kind {
        MATCH,
        DIFFERS,
        SKIPPED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Verdict skipped(String reason) {
        return new Verdict(Kind.SKIPPED, reason, null);
    }
}
