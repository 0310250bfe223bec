package org.descry.model.file;

import static org.descry.model.text.Words.quoted;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.FlagsType;
import org.descry.model.d3d.struct.Real;
import org.descry.model.d3d.struct.Scalar;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Layout;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Spelling;
import org.jspecify.annotations.Nullable;

/** A JSON token stream that reads Descry's plain values and complains with a line number. */
public final class Tokens {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(-?\\d+)(\\.0+)?");

    private final JsonParser parser;
    private final int linesBefore;
    private final RecentWords words = new RecentWords();

    Tokens(JsonParser parser, int linesBefore) {
        this.parser = parser;
        this.linesBefore = linesBefore;
    }

    /** Reads the value at which the tokens stand. */
    public interface Reading<T> {
        T from(Tokens in) throws IOException, UnreadableLayoutException;
    }

    /** Reads a file's text, which holds one value in the format that {@code version} stands for. */
    public static <T> T read(String text, FormatVersion version, Reading<T> reading) throws UnreadableLayoutException {
        JsonInput input = JsonInput.of(text);
        try {
            return read(input, reading);
        } catch (UnreadableLayoutException e) {
            version.rejectOther(input);
            throw e;
        }
    }

    static <T> T read(JsonInput input, Reading<T> reading) throws UnreadableLayoutException {
        try (JsonParser parser = input.parser()) {
            try {
                Tokens in = new Tokens(parser, 0);
                if (in.next() == null) {
                    throw new UnreadableLayoutException("The file is empty.", 0);
                }
                T value = in.readWith(reading);
                if (in.next() != null) {
                    throw in.error("There is more text after the closing brace.");
                }
                return value;
            } catch (JsonProcessingException e) {
                throw SyntaxErrors.explain(e, parser.currentLocation());
            }
        } catch (IOException e) {
            throw new UnreadableLayoutException(FileErrors.explain(e), 0);
        }
    }

    private <T> T readWith(Reading<T> reading) throws IOException, UnreadableLayoutException {
        try {
            return reading.from(this);
        } catch (UnreadableLayoutException e) {
            if (at(JsonToken.VALUE_NUMBER_INT) && parser.getText().equals("0")) {
                // If that 0 was the start of 0x40, the syntax error that follows is the real complaint.
                next();
            }
            throw e;
        }
    }

    /** Reads a layout that stands inside another file. */
    public Layout layout(String what) throws IOException, UnreadableLayoutException {
        expectObject(what);
        String first = nextMember();
        if (first == null) {
            throw error(what + " must be a layout, and is empty.");
        }
        return LayoutReader.parse(copyRestOfObject(first, 1));
    }

    @Nullable
    JsonToken next() throws IOException {
        return parser.nextToken();
    }

    public boolean at(JsonToken token) {
        return parser.currentToken() == token;
    }

    /** Moves to the value of the object's next member and gives its name, or null at the object's end. */
    @Nullable
    public String nextMember() throws IOException {
        String name = parser.nextFieldName();
        if (name != null) {
            parser.nextToken();
        }
        return name;
    }

    /** Skips to the value of the object's member of this name, if it has one. */
    public boolean findMember(String wanted) throws IOException {
        for (String name = nextMember(); name != null; name = nextMember()) {
            if (name.equals(wanted)) {
                return true;
            }
            skipValue();
        }
        return false;
    }

    /** Moves to the list's next item, if there is one. */
    public boolean nextItem() throws IOException {
        return parser.nextToken() != JsonToken.END_ARRAY;
    }

    void skipValue() throws IOException {
        parser.skipChildren();
    }

    int line() {
        return linesBefore + parser.currentTokenLocation().getLineNr();
    }

    public UnreadableLayoutException error(String reason) {
        return new UnreadableLayoutException(reason, line());
    }

    public UnreadableLayoutException unknown(String name, String owner, Collection<String> known) {
        return error(quoted(name) + " is not a member of " + owner + "." + Spelling.hint(name, known));
    }

    public UnreadableLayoutException repeated(String name) {
        return error(quoted(name) + " is given twice. Keep one.");
    }

    /** For a member that is either unknown or given again. */
    UnreadableLayoutException unexpected(String name, String owner, Collection<String> known) {
        return known.contains(name) ? repeated(name) : unknown(name, owner, known);
    }

    public void expectObject(String what) throws IOException, UnreadableLayoutException {
        expect(JsonToken.START_OBJECT, what, "an object in { }");
    }

    public void expectList(String what) throws IOException, UnreadableLayoutException {
        expect(JsonToken.START_ARRAY, what, "a list in [ ]");
    }

    public String text(String what) throws IOException, UnreadableLayoutException {
        expect(JsonToken.VALUE_STRING, what, "a string in quotes");
        return words.textAt(parser);
    }

    @Nullable
    String textOrNull(String what) throws IOException, UnreadableLayoutException {
        return at(JsonToken.VALUE_NULL) ? null : text(what);
    }

    public long scalar(Scalar type, String what) throws IOException, UnreadableLayoutException {
        try {
            if (at(JsonToken.VALUE_NUMBER_INT)
                    && type != Real.FLOAT
                    && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
                return type.fromInteger(parser.getLongValue());
            }
            if (at(JsonToken.START_ARRAY) && type instanceof FlagsType flags) {
                long value = 0;
                while (nextItem()) {
                    expectSingle("Each item of " + what);
                    value |= scalar(flags, what);
                }
                return value;
            }
            expectSingle(what);
            if ((type instanceof Unsigned || type == Address.GPU) && !at(JsonToken.VALUE_STRING)) {
                return type.parse(wholeNumber(what));
            }
            return type.parse(words.textAt(parser));
        } catch (BadValueException e) {
            throw error(what + ": " + e.getMessage());
        }
    }

    /**
     * Copies the rest of the current object, from the value of its member {@code firstName} on. Every token stays on
     * its line, so that the copy can be read again with the same messages.
     */
    String copyRestOfObject(String firstName, int startLine) throws IOException {
        StringWriter copy = new StringWriter();
        try (JsonGenerator out = Json.FACTORY.createGenerator(copy)) {
            out.writeStartObject();
            out.writeFieldName(firstName);
            int copiedLine = startLine;
            for (int depth = 1; depth > 0; ) {
                JsonToken token = parser.currentToken();
                out.writeRaw("\n".repeat(line() - copiedLine));
                copiedLine = line();
                if (token.isNumeric()) {
                    out.writeNumber(parser.getText());
                } else {
                    out.copyCurrentEvent(parser);
                }
                depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
                if (depth > 0) {
                    parser.nextToken();
                }
            }
        }
        return copy.toString();
    }

    /** Scripts that compute with floats write 256 as 256.0. */
    private String wholeNumber(String what) throws IOException, UnreadableLayoutException {
        Matcher number = WHOLE_NUMBER.matcher(parser.getText());
        if (!number.matches()) {
            throw error(what + " must be a whole number, not " + found() + ".");
        }
        return number.group(1);
    }

    private void expectSingle(String what) throws IOException, UnreadableLayoutException {
        if (!parser.currentToken().isScalarValue() || at(JsonToken.VALUE_NULL)) {
            throw error(what + " must be a single value, not " + found() + ".");
        }
    }

    private void expect(JsonToken token, String what, String wanted) throws IOException, UnreadableLayoutException {
        if (!at(token)) {
            throw error(what + " must be " + wanted + ", not " + found() + ".");
        }
    }

    private String found() throws IOException {
        if (at(JsonToken.START_ARRAY) || at(JsonToken.START_OBJECT)) {
            return at(JsonToken.START_ARRAY) ? "a list" : "an object";
        }
        return at(JsonToken.VALUE_STRING) ? quoted(parser.getText()) : parser.getText();
    }
}
