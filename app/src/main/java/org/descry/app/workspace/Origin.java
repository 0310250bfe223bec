package org.descry.app.workspace;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where the open layout came from, and so where Save writes.
 *
 * @param file null until Save has been given one
 * @param fingerprint of the file's content when it was last read or written
 * @param source the file that the layout was imported from, which Save never replaces
 */
public record Origin(
        String name,
        @Nullable Path file,
        String fingerprint,
        @Nullable Path source) {
    public static final Origin UNTITLED = named("Untitled", null);

    /** Whether the layout was imported from this file, or is kept in it. */
    public boolean needs(Path path) {
        return isSame(source, path) || isSame(file, path);
    }

    static boolean isSame(@Nullable Path known, Path file) {
        try {
            return known != null && Files.isSameFile(known, file);
        } catch (IOException missing) {
            return false;
        }
    }

    static Origin named(String name, @Nullable Path source) {
        return new Origin(name, null, "", source);
    }

    static String nameOf(Path path) {
        return String.valueOf(requireNonNullElse(path.getFileName(), path));
    }

    Origin at(Path newFile, String newFingerprint) {
        return new Origin(nameOf(newFile), newFile, newFingerprint, source);
    }
}
