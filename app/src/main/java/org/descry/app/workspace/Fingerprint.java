package org.descry.app.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.descry.model.layout.LayoutLimits;

/** Tells one content of a file from another. Times cannot: tools keep them, and touch files that they leave alone. */
final class Fingerprint {
    /** Of a file that is not there, or a pipe, which reading would empty. */
    static final String NONE = "";

    private Fingerprint() {}

    static String of(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return NONE;
        }
        if (Files.size(file) > LayoutLimits.FILE_BYTES) {
            return "too large to be read";
        }
        CRC32C sum = new CRC32C();
        long size = 0;
        byte[] chunk = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
                sum.update(chunk, 0, read);
                size += read;
            }
        }
        return size + "-" + Long.toHexString(sum.getValue());
    }
}
