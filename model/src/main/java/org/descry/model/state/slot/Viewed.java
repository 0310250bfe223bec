package org.descry.model.state.slot;

import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/**
 * The resources that a call which creates a view names.
 *
 * @param resource null for a null descriptor, and where the call names something that is assumed or is no live resource
 * @param isAssumed whether it views an assumed resource
 */
public record Viewed(@Nullable Resource resource, @Nullable Resource counter, boolean isAssumed) {
    public static final Viewed NOTHING = new Viewed(null, null, false);
}
