package org.descry.model.layout;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where an imported call came from. Any part may be unknown.
 *
 * @param stack the call stack, from the innermost function outwards
 */
public record Provenance(
        @Nullable String file,
        @Nullable Long line,
        @Nullable Long frame,
        @Nullable Long thread,
        List<String> stack) {
    public static final Provenance NONE = new Provenance(null, null, null, null, List.of());

    /** Characters of the file's name, and of each entry of the stack. */
    public static final int LONGEST_TEXT = 4096;

    public static final int DEEPEST_STACK = 256;

    /** The most that a line, frame or thread may be. */
    public static final long LARGEST_NUMBER = 0xFFFF_FFFFL;

    /** Cuts what is past the limits, so that whatever an importer finds can be saved and opened again. */
    public Provenance {
        file = file == null ? null : shortened(file);
        line = inRange(line);
        frame = inRange(frame);
        thread = inRange(thread);
        stack = stack.size() <= DEEPEST_STACK && stack.stream().allMatch(entry -> entry.length() <= LONGEST_TEXT)
                ? List.copyOf(stack)
                : stack.stream().limit(DEEPEST_STACK).map(Provenance::shortened).toList();
    }

    public static Provenance of(String file, long line) {
        return new Provenance(file, line, null, null, List.of());
    }

    /** Like "Sim.cpp:7"; empty if neither the file nor the line is known. */
    public String place() {
        if (line == null) {
            return file == null ? "" : file;
        }
        return (file == null ? "line " : file + ":") + line;
    }

    /** Like "Sim.cpp:7, frame 41, thread 5120"; empty if none of these is known. */
    public String summary() {
        List<String> parts = new ArrayList<>();
        if (!place().isEmpty()) {
            parts.add(place());
        }
        if (frame != null) {
            parts.add("frame " + frame);
        }
        if (thread != null) {
            parts.add("thread " + thread);
        }
        return String.join(", ", parts);
    }

    /** A line for each of the innermost {@code most} entries of the stack, and one that counts the rest. */
    public List<String> stackLines(int most) {
        List<String> lines = new ArrayList<>();
        stack.stream().limit(most).forEach(entry -> lines.add("at " + Words.printable(entry)));
        if (stack.size() > most) {
            lines.add("and " + Words.counted(stack.size() - most, "more caller"));
        }
        return lines;
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    private static @Nullable Long inRange(@Nullable Long number) {
        return number != null && number >= 0 && number <= LARGEST_NUMBER ? number : null;
    }
}
