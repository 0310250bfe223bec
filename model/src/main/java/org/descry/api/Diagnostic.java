package org.descry.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A rule that one call breaks. Descry makes these; do not implement the interface. */
public interface Diagnostic {
    Severity severity();

    /** The rule's id, which stays the same in later releases. */
    String rule();

    /** What is to blame, as a path like those of {@link SuggestedFix#set}; null where no one value is. */
    @Nullable
    String field();

    /** The debug layer's ID without its {@code D3D12_MESSAGE_ID_} prefix, or null if none is known. */
    @Nullable
    String messageId();

    /** For people. The wording may change. */
    String message();

    /** Alternatives, each of which clears this diagnostic. */
    List<SuggestedFix> fixes();
}
