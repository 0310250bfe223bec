package org.descry.model.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.text.Words;

/** Turns Jackson's complaints, which speak to a Java programmer, into ones about the file. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    static UnreadableLayoutException explain(JsonProcessingException error) {
        JsonLocation place = error.getLocation();
        int line = place == null ? 0 : Math.max(0, place.getLineNr());
        String reason = requireNonNullElse(error.getOriginalMessage(), "");
        if (reason.startsWith("Unexpected end-of-input")) {
            return new UnreadableLayoutException("The file ends in the middle of the layout.", line);
        }
        reason = reason.replaceAll(" \\((code \\d+[^)]*|for \\w+ starting at .*|not recognized as .*)\\)", "")
                .replaceAll("(: enable|, from) `.*`( to allow)?", "");
        String column = place == null || place.getColumnNr() < 1 ? "" : " at column " + place.getColumnNr();
        return new UnreadableLayoutException("This is not valid JSON" + column + ". " + Words.printable(reason), line);
    }
}
