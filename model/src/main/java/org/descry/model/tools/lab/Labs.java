package org.descry.model.tools.lab;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.FileErrors;
import org.descry.model.file.Json;
import org.descry.model.text.TextFiles;

/** The labs that ship with Descry, and lab files. */
public final class Labs {
    private static final int LARGEST_BYTES = 16 << 20;
    private static final Pattern MARK = Pattern.compile("\"" + LabReader.VERSION + "\"\\s*:");

    private Labs() {}

    /** In rising order. */
    public static List<Lab> builtIn() {
        return BuiltIn.ALL;
    }

    public static Lab read(Path file) throws UnreadableLayoutException {
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw new UnreadableLayoutException("A lab is at most 16 MB.", 0);
            }
            return LabReader.parse(TextFiles.read(file));
        } catch (IOException e) {
            throw new UnreadableLayoutException(FileErrors.explain(e), 0);
        }
    }

    /** Whether the file means to be a lab, even if it is a damaged one. */
    public static boolean isLab(Path file) {
        try {
            return Files.isRegularFile(file) && Files.size(file) <= LARGEST_BYTES && isLab(TextFiles.read(file));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isLab(String text) {
        return Json.startsObject(text) && MARK.matcher(text).find();
    }

    /** Read on first use. */
    private static final class BuiltIn {
        static final List<Lab> ALL =
                text("index.txt").lines().map(BuiltIn::load).toList();

        private static Lab load(String id) {
            try {
                return LabReader.parse(text(id + ".lab.json"));
            } catch (UnreadableLayoutException e) {
                throw new IllegalStateException("The lab " + id + " is damaged: " + e.getMessage(), e);
            }
        }

        private static String text(String name) {
            try (InputStream in = requireNonNull(Labs.class.getResourceAsStream(name), name)) {
                return TextFiles.decode(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
