package org.descry.bridge.host;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** This process's standard error, read back through a mapping: asking after every call then costs no system call. */
final class DriverLog {
    private static final int MOST_BYTES = 64 << 20;

    private final ByteBuffer text;

    DriverLog(Path file) throws IOException {
        text = map(file, MOST_BYTES);
    }

    static ByteBuffer map(Path file, int bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes);
        }
    }

    boolean hasMore() {
        return text.hasRemaining() && text.get(text.position()) != 0;
    }

    byte[] take() {
        ByteArrayOutputStream taken = new ByteArrayOutputStream();
        while (hasMore()) {
            taken.write(text.get());
        }
        return taken.toByteArray();
    }
}
