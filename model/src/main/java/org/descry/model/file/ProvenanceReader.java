package org.descry.model.file;

import static org.descry.model.text.Words.grouped;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Provenance;

/** Reads the "source" member of calls. */
final class ProvenanceReader {
    private static final List<String> MEMBERS = List.of("file", "line", "frame", "thread", "stack");

    // A program makes its many calls from a few places, so they share their strings and stacks.
    private final Map<String, String> texts = new HashMap<>();
    private final Map<List<String>, List<String>> stacks = new HashMap<>();
    private Provenance previous = Provenance.NONE;

    Provenance read(Tokens in) throws IOException, UnreadableLayoutException {
        if (in.at(JsonToken.VALUE_NULL)) {
            return Provenance.NONE;
        }
        in.expectObject("source");
        String file = null;
        Long line = null;
        Long frame = null;
        Long thread = null;
        List<String> stack = List.of();
        Set<String> seen = new HashSet<>();
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (!MEMBERS.contains(name) || !seen.add(name)) {
                throw in.unexpected(name, "a source", MEMBERS);
            }
            if (in.at(JsonToken.VALUE_NULL)) {
                continue;
            }
            switch (name) {
                case "file" -> file = readText(in, "source.file");
                case "line" -> line = in.scalar(Unsigned.UINT32, "source.line");
                case "frame" -> frame = in.scalar(Unsigned.UINT32, "source.frame");
                case "thread" -> thread = in.scalar(Unsigned.UINT32, "source.thread");
                default -> stack = readStack(in);
            }
        }
        Provenance read = new Provenance(file, line, frame, thread, stack);
        previous = read.equals(previous) ? previous : read;
        return previous;
    }

    private List<String> readStack(Tokens in) throws IOException, UnreadableLayoutException {
        in.expectList("source.stack");
        List<String> entries = new ArrayList<>();
        while (in.nextItem()) {
            if (entries.size() == Provenance.DEEPEST_STACK) {
                throw in.error("source.stack holds at most " + Provenance.DEEPEST_STACK + " entries.");
            }
            entries.add(readText(in, "Each item of source.stack"));
        }
        return stacks.computeIfAbsent(List.copyOf(entries), same -> same);
    }

    private String readText(Tokens in, String what) throws IOException, UnreadableLayoutException {
        String text = in.text(what);
        if (text.length() > Provenance.LONGEST_TEXT) {
            throw in.error(what + " may have at most " + grouped(Provenance.LONGEST_TEXT) + " characters.");
        }
        return texts.computeIfAbsent(text, same -> same);
    }
}
