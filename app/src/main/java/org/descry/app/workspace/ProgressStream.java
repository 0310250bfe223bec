package org.descry.app.workspace;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.model.replay.Progress;

/** Reports how much of a file has been read, which also lets Cancel stop the reading. */
public final class ProgressStream extends FilterInputStream {
    private final Progress progress;
    private final long size;
    private long position;

    public ProgressStream(Path file, Progress progress) throws IOException {
        super(Files.newInputStream(file));
        this.progress = progress;
        size = Files.size(file);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        progress.reached(position, size);
        int read = super.read(into, offset, length);
        position += Math.max(0, read);
        return read;
    }
}
