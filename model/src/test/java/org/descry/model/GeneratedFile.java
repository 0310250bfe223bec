package org.descry.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of the repository that is made from the code. */
public final class GeneratedFile {
    private GeneratedFile() {}

    /** The command that rewrites the file which this test guards. */
    public static String commandOf(Class<?> test) {
        return "mvn -pl model test -Dtest=" + test.getSimpleName() + " -Ddescry.regenerate=true";
    }

    public static void assertCurrent(String path, String rendered, Class<?> test) throws IOException {
        Path file = Path.of("..", path);
        if (Boolean.getBoolean("descry.regenerate")) {
            Files.writeString(file, rendered);
        }
        assertThat(Files.readString(file))
                .withFailMessage("%s is out of date. Run: %s", path, commandOf(test))
                .isEqualToNormalizingNewlines(rendered);
    }
}
