package org.descry.model.layout;

import java.util.Locale;
import org.descry.api.Severity;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be wrong with a call.
 *
 * @param id stable across releases, because programs match on it
 * @param summary what must hold, in one sentence
 * @param help why it must, and what people get wrong
 * @param source the address of the public text that it rests on, or empty
 * @param messageId the debug layer's ID without its API's prefix; {@code *} stands for the function's name
 *     in capitals
 * @param messageIdSeen whether a public report pairs that ID with this fault; if not, it was chosen by its name
 */
public record Rule(
        String id,
        Severity severity,
        String summary,
        String help,
        Basis basis,
        String source,
        @Nullable String messageId,
        boolean messageIdSeen) {
    /** The debug layer's ID as this function reports it. */
    public @Nullable String messageIdFor(String function) {
        return messageId == null ? null : messageId.replace("*", function.toUpperCase(Locale.ROOT));
    }
}
