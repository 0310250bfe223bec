package org.descry.bridge.process;

import static org.descry.model.text.Words.counted;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.descry.api.Outcome;
import org.descry.bridge.host.Host;
import org.descry.bridge.host.Wire;

/** A running {@link Host}. A request that it does not answer ends in a {@link DriverFault}. */
public final class DriverProcess implements AutoCloseable {
    private static final int WATCHDOG_MILLIS = 50;
    private static final int MOST_PRINTED = 1 << 16;
    private static final int LAST_WORDS = 4096;

    private final Path folder;
    private final Process process;
    private final FileChannel progress;
    private final DataInputStream replies;
    private final Thread exitHook = new Thread(this::end);
    private final StringBuilder log = new StringBuilder();
    private final StringBuilder printed = new StringBuilder();
    private long logBytes;
    private volatile Duration timeout;
    /** Odd while a request is under way. */
    private final AtomicLong exchanges = new AtomicLong();

    private volatile boolean timedOut;

    public DriverProcess(Duration timeout) throws IOException {
        this.timeout = timeout;
        folder = Files.createTempDirectory("descry-driver");
        try {
            progress = FileChannel.open(
                    folder.resolve(Wire.PROGRESS_FILE),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
            process = HostCommand.in(folder).start();
        } catch (IOException e) {
            Wire.removeFolder(folder);
            throw e;
        }
        replies = new DataInputStream(process.getInputStream());
        Runtime.getRuntime().addShutdownHook(exitHook);
        Thread watchdog = new Thread(this::watch, "descry-watchdog");
        watchdog.setDaemon(true);
        watchdog.start();
    }

    /** How long one call may take. */
    public void setTimeout(Duration limit) {
        timeout = limit;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Sends {@code payload} up to its position. */
    ByteBuffer ask(int operation, ByteBuffer payload) {
        exchanges.incrementAndGet();
        try {
            if (operation == Wire.BATCH) {
                progress.write(ByteBuffer.allocate(Integer.BYTES), 0);
            }
            OutputStream out = process.getOutputStream();
            out.write(ByteBuffer.allocate(8)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(Integer.BYTES + payload.position())
                    .putInt(operation)
                    .array());
            out.write(payload.array(), payload.arrayOffset(), payload.position());
            out.flush();
            skipToReply();
            byte[] values = readPart();
            byte[] logged = readPart();
            logBytes += logged.length;
            log.append(new String(logged, StandardCharsets.UTF_8));
            return ByteBuffer.wrap(values).order(ByteOrder.LITTLE_ENDIAN);
        } catch (IOException e) {
            throw new DriverFault(mourn());
        } finally {
            exchanges.incrementAndGet();
        }
    }

    /** The lines that the driver has logged since this was last asked. */
    public List<String> takeLog() {
        List<String> lines =
                log.toString().lines().filter(line -> !line.isBlank()).toList();
        log.setLength(0);
        return lines;
    }

    /** How many calls of the latest batch were done before the one that is running, or that was when it died. */
    public int progress() {
        ByteBuffer count = ByteBuffer.allocate(Integer.BYTES);
        try {
            return progress.read(count, 0) == Integer.BYTES ? count.getInt(0) : 0;
        } catch (IOException closed) {
            return 0;
        }
    }

    @Override
    public void close() {
        end();
        try {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        } catch (IllegalStateException exiting) {
            // The hook runs anyway, and finds nothing left to do.
        }
    }

    private void end() {
        process.destroyForcibly().onExit().join();
        try {
            progress.close();
        } catch (IOException e) {
            // Nothing in it is needed any more.
        }
        Wire.removeFolder(folder);
    }

    private void skipToReply() throws IOException {
        for (long window = replies.readLong();
                window != Wire.MAGIC;
                window = window << 8 | replies.readUnsignedByte()) {
            if (printed.length() == MOST_PRINTED) {
                printed.delete(0, MOST_PRINTED / 2);
            }
            printed.append((char) (window >>> 56));
        }
    }

    private byte[] readPart() throws IOException {
        byte[] part = new byte[Integer.reverseBytes(replies.readInt())];
        replies.readFully(part);
        return part;
    }

    private void watch() {
        long lastSign = 0;
        long silentSince = System.nanoTime();
        while (process.isAlive()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(WATCHDOG_MILLIS));
            long exchange = exchanges.get();
            long sign = exchange % 2 == 0 ? 0 : exchange << 32 | progress();
            if (sign == 0 || sign != lastSign) {
                lastSign = sign;
                silentSince = System.nanoTime();
            } else if (System.nanoTime() - silentSince > timeout.toNanos()) {
                timedOut = true;
                process.destroyForcibly();
            }
        }
    }

    private Outcome mourn() {
        // The watchdog ends a process that has only closed its pipe.
        int status = process.onExit().join().exitValue();
        if (timedOut) {
            return Outcome.timedOut("The driver did not return within " + counted(timeout.toSeconds(), "second") + ".");
        }
        ByteBuffer last = ByteBuffer.allocate(LAST_WORDS);
        try (FileChannel file = FileChannel.open(folder.resolve(Wire.LOG_FILE))) {
            file.read(last, logBytes);
        } catch (IOException e) {
            last.clear();
        }
        String logged = StandardCharsets.UTF_8.decode(last.flip()).toString().replace("\0", "");
        return Outcome.crashed(CrashSummary.of(status, printed.toString(), logged));
    }
}
