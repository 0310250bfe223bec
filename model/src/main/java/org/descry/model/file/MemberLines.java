package org.descry.model.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.descry.model.layout.Call;
import org.jspecify.annotations.Nullable;

/** Finds the lines on which the members of some calls stand. Only faulty calls need this, so it is a second pass. */
public final class MemberLines {
    private final Map<Integer, Map<String, Integer>> linesByCall = new HashMap<>();

    private MemberLines() {}

    public static MemberLines scan(Path file, IntPredicate wanted) {
        MemberLines found = new MemberLines();
        // A pipe cannot be read twice.
        if (!Files.isRegularFile(file)) {
            return found;
        }
        try (JsonParser parser = Json.FACTORY.createParser(Files.newInputStream(file))) {
            Tokens in = new Tokens(parser, 0);
            in.next();
            for (String name = in.nextMember(); name != null && !name.equals("calls"); name = in.nextMember()) {
                in.skipValue();
            }
            for (int index = 0; in.next() == JsonToken.START_OBJECT; index++) {
                if (wanted.test(index)) {
                    Map<String, Integer> lines = new HashMap<>();
                    collect(in, "", lines);
                    found.linesByCall.put(index, lines);
                } else {
                    in.skipValue();
                }
            }
        } catch (IOException changedSinceItWasRead) {
            found.linesByCall.clear();
        }
        return found;
    }

    /** The line of {@code field}, or else of the nearest thing around it that the file spells out. */
    public int lineOf(int index, Call call, @Nullable String field) {
        Map<String, Integer> lines = linesByCall.getOrDefault(index, Map.of());
        String path = field == null ? "" : Character.isUpperCase(field.charAt(0)) ? "desc." + field : field;
        while (!path.isEmpty() && !lines.containsKey(path)) {
            path = path.substring(0, Math.max(0, path.lastIndexOf('.')));
        }
        return lines.getOrDefault(path, call.line());
    }

    private static void collect(Tokens in, String prefix, Map<String, Integer> lines) throws IOException {
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            lines.put(prefix + name, in.line());
            if (in.at(JsonToken.START_OBJECT)) {
                collect(in, prefix + name + ".", lines);
            } else {
                in.skipValue();
            }
        }
    }
}
