package org.descry.model.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.text.Words;

/** Turns Jackson's complaints, which speak to a Java programmer, into ones about the file. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    /** {@code reached} is where the parser stands, for complaints that name no place of their own. */
    static UnreadableLayoutException explain(JsonProcessingException error, JsonLocation reached) {
        JsonLocation place = requireNonNullElse(error.getLocation(), reached);
        int line = Math.max(0, place.getLineNr());
        String reason = requireNonNullElse(error.getOriginalMessage(), "");
        if (reason.startsWith("Invalid UTF-8")) {
            return new UnreadableLayoutException(FileErrors.NOT_TEXT, line);
        }
        if (reason.matches("Unexpected character \\('[xX*<+]'.*was expecting comma.*")) {
            reason = "Hexadecimal numbers and arithmetic go in quotes, like \"0x1000\" or \"64*1024\".";
        }
        if (reason.startsWith("Unexpected end-of-input")) {
            return new UnreadableLayoutException("The file ends in the middle of the layout.", line);
        }
        reason = reason.replaceAll(" \\((code \\d+[^)]*|for \\w+ starting at .*|not recognized as .*)\\)", "")
                .replaceAll("(: enable|, from) `.*`( to allow)?", "");
        String column = place.getColumnNr() < 1 ? "" : " at column " + place.getColumnNr();
        return new UnreadableLayoutException("This is not valid JSON" + column + ". " + Words.printable(reason), line);
    }
}
