package org.descry.model.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes trees of maps, lists and plain values as JSON. */
public final class Json {
    static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            // A report that is cut short must not look complete.
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private static final String GAP = "(?:[\\s\\uFEFF\\u00A0]++|//[^\\r\\n]*+|/\\*(?s:.*?)\\*/)*+";
    private static final Pattern OBJECT_START = Pattern.compile(GAP + "\\{" + GAP + "[\"}]");

    private Json() {}

    /** Whether the text opens a JSON object, after any comments. */
    public static boolean startsObject(String text) {
        return OBJECT_START.matcher(text).lookingAt();
    }

    /** A generator that writes ASCII only, which survives any console's code page. */
    public static JsonGenerator asciiGenerator(Writer out) throws IOException {
        return FACTORY.createGenerator(out).enable(JsonWriteFeature.ESCAPE_NON_ASCII.mappedFeature());
    }

    /** One line, with a space after each colon and comma. */
    public static String line(@Nullable Object tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = spacedGenerator(text)) {
            write(out, tree);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static JsonGenerator spacedGenerator(Writer out) throws IOException {
        return FACTORY.createGenerator(out).setPrettyPrinter(new Spaced()).setCharacterEscapes(new SurrogateEscapes());
    }

    public static void write(JsonGenerator out, @Nullable Object tree) throws IOException {
        if (tree instanceof Map<?, ?> map) {
            out.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(entry.getKey().toString());
                write(out, entry.getValue());
            }
            out.writeEndObject();
        } else if (tree instanceof List<?> list) {
            out.writeStartArray();
            for (Object item : list) {
                write(out, item);
            }
            out.writeEndArray();
        } else {
            out.writeObject(tree);
        }
    }

    /** Half of a surrogate pair has no UTF-8 form, so a name that holds one could not be saved otherwise. */
    private static final class SurrogateEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            return standardAsciiEscapesForJSON();
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Character.isSurrogate((char) c) ? new SerializedString("\\u%04X".formatted(c)) : null;
        }
    }

    private static final class Spaced extends com.fasterxml.jackson.core.util.MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        Spaced() {
            super("");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw(", ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(", ");
        }
    }
}
