package org.descry.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.text.ByteSource;

/** The bytes of a layout file, which the reader may need more than once. */
final class LayoutBytes {
    private static final int LONGEST_KEPT_PIPE = 32 << 20;

    private LayoutBytes() {}

    /** @param bytes opens the file; a caller may count what is read */
    static ByteSource of(Path file, ByteSource bytes) throws IOException {
        if (Files.isRegularFile(file)) {
            if (Files.size(file) > LayoutLimits.FILE_BYTES) {
                throw new IOException(LayoutLimits.FILE_TOO_LARGE);
            }
            return bytes;
        }
        return ofPipe(bytes.open());
    }

    private static ByteSource ofPipe(InputStream pipe) throws IOException {
        byte[] head = pipe.readNBytes(LONGEST_KEPT_PIPE);
        if (head.length < LONGEST_KEPT_PIPE) {
            pipe.close();
            return () -> new ByteArrayInputStream(head);
        }
        AtomicBoolean opened = new AtomicBoolean();
        return () -> {
            if (opened.getAndSet(true)) {
                throw new IOException(
                        "A pipe of more than " + (LONGEST_KEPT_PIPE >> 20)
                                + " MB is read only once, so it must be plain JSON with \"api\" before \"calls\". Save it as a file.");
            }
            return new SequenceInputStream(new ByteArrayInputStream(head), pipe);
        };
    }
}
