package org.descry.api;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A change to a layout that clears a diagnostic. Descry makes these; do not implement the interface. */
public interface SuggestedFix {
    String title();

    /**
     * New values by path, as a layout file holds them; null removes the member. A path that starts with a capital is in
     * the call's {@code desc}, one that starts {@code resource.} or {@code counter.} is in that resource's call, and any
     * other names an argument.
     */
    Map<String, @Nullable Object> set();
}
