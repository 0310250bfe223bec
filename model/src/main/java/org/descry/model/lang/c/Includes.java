package org.descry.model.lang.c;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.text.TextFiles;
import org.jspecify.annotations.Nullable;

/** Makes one text of a file and the files that it includes. */
public final class Includes {
    private static final int DEEPEST = 100;
    private static final int MOST_CHARACTERS = 16 << 20;
    private static final int MOST_FILES = 10_000;
    private final StringBuilder out = new StringBuilder();
    private final Set<Path> open = new HashSet<>();
    /** Files with {@code #pragma once} that are certain to have been read. */
    private final Set<Path> finished = new HashSet<>();
    /** Guards that stand in for {@code #pragma once} in files first included under a condition. */
    private final Map<Path, String> guards = new HashMap<>();

    private int files;

    private final boolean keepsMainText;

    private Includes(boolean keepsMainText) {
        this.keepsMainText = keepsMainText;
    }

    /** The text of the files that this one includes, without its own. */
    public static String headers(Path file) throws IOException {
        return new Includes(false).textOf(file);
    }
    /** The file's text, with each quoted {@code #include} replaced by the file that it names, if that exists. */
    public static String inline(Path file) throws IOException {
        return new Includes(true).textOf(file);
    }

    private String textOf(Path file) throws IOException {
        append(file.toRealPath(), false);
        return out.toString();
    }

    private void append(Path file, boolean conditional) throws IOException {
        if (open.size() > DEEPEST || ++files > MOST_FILES || out.length() + Files.size(file) > MOST_CHARACTERS) {
            throw new IOException(
                    "The text grows too large, or includes nest too deeply, at " + file.getFileName() + ".");
        }
        String text = TextFiles.read(file);
        List<List<Token>> directives = directives(text);
        boolean once = directives.stream().anyMatch(Includes::isPragmaOnce);
        boolean guarded = once && (conditional || guards.containsKey(file));
        if (guarded) {
            guards.putIfAbsent(file, "INCLUDED_ONCE_" + files);
            out.append("#ifndef " + guards.get(file) + "\n#define " + guards.get(file) + "\n");
        }
        if (once && !conditional) {
            finished.add(file);
        }
        open.add(file);
        boolean kept = keepsMainText || open.size() > 1;
        int copied = 0;
        int depth = 0;
        for (List<Token> line : directives) {
            depth += line.get(1).text().startsWith("if") ? 1 : line.get(1).is("endif") ? -1 : 0;
            Path included =
                    line.get(1).is("include") && line.size() > 2 && line.get(2).isString()
                            ? find(file, line.get(2).text())
                            : null;
            if (included != null) {
                out.append(text, copied, kept ? line.get(0).start() : copied);
                copied = line.get(2).end();
                if (!open.contains(included) && !finished.contains(included)) {
                    append(included, conditional || depth > 0);
                    out.append('\n');
                }
            }
        }
        out.append(text, copied, kept ? text.length() : copied).append(guarded ? "\n#endif" : "");
        open.remove(file);
    }

    private static boolean isPragmaOnce(List<Token> line) {
        return line.size() == 3 && line.get(1).is("pragma") && line.get(2).is("once");
    }

    private static List<List<Token>> directives(String text) {
        List<Token> all = Lexer.lex(text);
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).startsLine() && all.get(i).is("#"))
                .mapToObj(i -> all.subList(i, Preprocessor.endOfLine(all, i)))
                .filter(line -> line.size() > 1)
                .toList();
    }
    /** Looks as Windows would: either slash, and any case. It stays off absolute and network paths. */
    private static @Nullable Path find(Path includer, String quoted) throws IOException {
        String name = quoted.substring(1, quoted.length() - 1).replace('\\', '/');
        if (name.startsWith("/") || name.contains(":")) {
            return null;
        }
        Path path = includer.getParent();
        for (String part : name.split("/+", -1)) {
            path = path == null || !Files.isDirectory(path) ? null : child(path, part);
        }
        return path != null && Files.isRegularFile(path) && Files.isReadable(path) ? path.toRealPath() : null;
    }

    private static @Nullable Path child(Path folder, String name) {
        try {
            if (Files.exists(folder.resolve(name))) {
                return folder.resolve(name);
            }
            try (Stream<Path> children = Files.list(folder)) {
                return children.filter(child -> name.equalsIgnoreCase(String.valueOf(child.getFileName())))
                        .sorted()
                        .findFirst()
                        .orElse(null);
            }
        } catch (InvalidPathException | IOException e) {
            return null;
        }
    }
}
