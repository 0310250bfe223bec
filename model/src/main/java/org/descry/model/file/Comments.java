package org.descry.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.descry.model.text.TextFiles;

/** JSON comments, which are read past and so are not in the layout that gets saved. */
public final class Comments {
    private Comments() {}

    /** The line of the file's first comment. It may read the whole file. */
    public static OptionalInt firstLine(Path file) throws IOException {
        try (LooseJson text = new LooseJson(TextFiles.open(() -> Files.newInputStream(file)))) {
            char[] skipped = new char[8192];
            while (text.read(skipped) >= 0) {
                if (text.firstComment() > 0) {
                    return OptionalInt.of(text.firstComment());
                }
            }
            return OptionalInt.empty();
        }
    }
}
