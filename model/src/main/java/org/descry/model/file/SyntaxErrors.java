package org.descry.model.file;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.text.Words;

/** Turns Jackson's complaints, which speak to a Java programmer, into ones about the file. */
final class SyntaxErrors {
    private SyntaxErrors() {}

    /** {@code reached} is where the parser stands, for complaints that name no place of their own. */
    static UnreadableLayoutException explain(JsonProcessingException error, JsonLocation reached) {
        JsonLocation place = requireNonNullElse(error.getLocation(), reached);
        String said = requireNonNullElse(error.getOriginalMessage(), "");
        UnreadableLayoutException explained = new UnreadableLayoutException(
                error instanceof StreamConstraintsException ? limit(said) : syntax(said, place.getColumnNr()),
                Math.max(0, place.getLineNr()));
        explained.initCause(error);
        return explained;
    }

    private static String limit(String said) {
        if (said.contains("nesting")) {
            return "Lists and objects may be nested at most " + LayoutLimits.NESTING + " deep.";
        }
        if (said.startsWith("String")) {
            return "A string is at most " + Words.grouped(LayoutLimits.TEXT) + " characters long.";
        }
        return said.startsWith("Document") ? LayoutLimits.FILE_TOO_LARGE : "This name or number is far too long.";
    }

    private static String syntax(String said, int column) {
        if (said.startsWith("Unexpected end-of-input")) {
            return said.contains("comment")
                    ? "The file ends inside a /* comment."
                    : "The file ends in the middle of the layout.";
        }
        if (said.startsWith("Illegal character ((CTRL-CHAR")) {
            return FileErrors.NOT_TEXT;
        }
        String reason = said.replaceAll(" \\((code \\d+[^)]*|for \\w+ starting at .*|not recognized as .*)\\)", "")
                .replaceAll("(: enable|, from) `.*`( to allow)?", "");
        if (said.matches("Unexpected character \\('[*<+|]'.*was expecting comma.*")) {
            reason = "Arithmetic goes in quotes, like \"64*1024\".";
        } else if (said.matches("Unexpected character \\('['\\u2018-\\u201E]'.*")) {
            reason = "Names and strings go in straight double quotes.";
        } else if (said.startsWith("Unrecognized token")) {
            reason = said.replaceFirst("(?s)Unrecognized token '(.*?)':.*", "Put $1 in double quotes.");
        }
        return "This is not valid JSON" + (column < 1 ? "" : " at column " + column) + ". " + Words.printable(reason);
    }
}
