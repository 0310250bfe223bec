package org.descry.app.examples;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Layout;

/**
 * A layout that ships in the jar.
 *
 * @param id its file's name without {@code .json}
 */
public record Example(String id, String title) {
    private static final String FOLDER = "/org/descry/app/assets/examples/";
    private static final String EXTENSION = ".json";

    /** In the order of {@code index.tsv}. */
    public static List<Example> all() {
        try (BufferedReader index =
                new BufferedReader(new InputStreamReader(open("index.tsv"), StandardCharsets.UTF_8))) {
            return index.lines()
                    .skip(1)
                    .map(row -> row.split("\t", 2))
                    .map(cells -> new Example(cells[0].replace(EXTENSION, ""), cells[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Layout load() {
        try {
            return LayoutReader.read(() -> open(id + EXTENSION));
        } catch (UnreadableLayoutException e) {
            throw new IllegalStateException("The example " + id + " is damaged: " + e.getMessage(), e);
        }
    }

    private static InputStream open(String name) {
        return requireNonNull(Example.class.getResourceAsStream(FOLDER + name), name);
    }
}
