package org.descry.model.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.text.ByteSource;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lines on which the members of calls stand. Only faulty calls need this, so it is a second pass over the
 * file, which starts at the first question and holds one call at a time.
 */
public final class MemberLines implements AutoCloseable {
    private final Path file;
    private final Map<String, Integer> lines = new HashMap<>();
    private @Nullable JsonParser parser;
    private int reached = -1;
    private boolean usable;
    private boolean loose;

    public MemberLines(Path file) {
        this.file = file;
        // A pipe cannot be read twice.
        usable = Files.isRegularFile(file);
    }

    /**
     * The line of {@code field}, or else of the nearest thing around it that the file spells out. Ask about calls in
     * their order.
     */
    public int lineOf(int index, Call call, @Nullable FieldPath field) {
        seek(index);
        if (!usable || field == null) {
            return call.line();
        }
        List<String> keys = field.inOwnCall().keys();
        for (int depth = keys.size(); depth > 0; depth--) {
            Integer line = lines.get(String.join(".", keys.subList(0, depth)));
            if (line != null) {
                return line;
            }
        }
        return call.line();
    }

    @Override
    public void close() throws IOException {
        if (parser != null) {
            parser.close();
        }
    }

    private void seek(int index) {
        try {
            advanceTo(index);
        } catch (IOException notPlainOrChanged) {
            usable = !loose;
            loose = true;
            reached = -1;
            seek(index);
        }
    }

    private void advanceTo(int index) throws IOException {
        while (usable && reached < index) {
            Tokens in = atCalls();
            reached++;
            usable = in.next() == JsonToken.START_OBJECT;
            if (usable && reached == index) {
                lines.clear();
                collect(in, "");
            } else {
                in.skipValue();
            }
        }
    }

    private Tokens atCalls() throws IOException {
        if (parser != null && reached >= 0) {
            return new Tokens(parser, 0);
        }
        close();
        ByteSource bytes = () -> Files.newInputStream(file);
        parser = (loose ? JsonInput.loose(bytes) : JsonInput.plain(bytes)).parser();
        Tokens in = new Tokens(parser, 0);
        in.next();
        in.findMember("calls");
        return in;
    }

    private void collect(Tokens in, String prefix) throws IOException {
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            lines.put(prefix + name, in.line());
            if (in.at(JsonToken.START_OBJECT)) {
                collect(in, prefix + name + ".");
            } else {
                in.skipValue();
            }
        }
    }
}
