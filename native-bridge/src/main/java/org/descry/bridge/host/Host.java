package org.descry.bridge.host;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The process that a driver runs in. See {@link Wire}. */
public final class Host {
    private static final int PARENT_POLL_MILLIS = 100;

    private record Watch(long object, long function) {}

    private final Invoker invoker = new Invoker();
    private final CallRunner single = new CallRunner(invoker);
    private final CallRunner batch = new CallRunner(invoker);
    // A library that is collected is unloaded under its objects.
    private final Map<String, NativeLibrary> libraries = new HashMap<>();
    private final List<Watch> watches = new ArrayList<>();
    private final ByteBuffer progress;
    private final DriverLog log;
    private ByteBuffer kept = Invoker.allocate(0);
    private int done;

    private Host(Path folder) throws IOException {
        progress = DriverLog.map(folder.resolve(Wire.PROGRESS_FILE), Integer.BYTES);
        log = new DriverLog(folder.resolve(Wire.LOG_FILE));
    }

    /** Takes the folder that it shares with Descry, and Descry's process id. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        Thread lifeline = new Thread(() -> endWithParent(Long.parseLong(args[1]), folder), "lifeline");
        lifeline.setDaemon(true);
        lifeline.start();
        Host host = new Host(folder);
        try {
            host.serve(
                    new DataInputStream(new BufferedInputStream(new FileInputStream(FileDescriptor.in))),
                    new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))));
        } catch (IOException descryIsGone) {
            end(folder);
        }
    }

    /** A closed pipe is not noticed while the driver hangs. */
    private static void endWithParent(long parent, Path folder) {
        while (ProcessHandle.current()
                .parent()
                .filter(now -> now.pid() == parent && now.isAlive())
                .isPresent()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARENT_POLL_MILLIS));
        }
        end(folder);
    }

    private static void end(Path folder) {
        Wire.removeFolder(folder);
        Runtime.getRuntime().halt(0);
    }

    private void serve(DataInputStream in, DataOutputStream out) throws IOException {
        while (true) {
            byte[] request = new byte[Integer.reverseBytes(in.readInt())];
            in.readFully(request);
            byte[] values = answer(ByteBuffer.wrap(request).order(ByteOrder.LITTLE_ENDIAN));
            byte[] logged = log.take();
            out.writeLong(Wire.MAGIC);
            for (byte[] part : List.of(values, logged)) {
                out.writeInt(Integer.reverseBytes(part.length));
                out.write(part);
            }
            out.flush();
        }
    }

    private byte[] answer(ByteBuffer request) {
        int operation = request.getInt();
        switch (operation) {
            case Wire.LOAD -> {
                return load(StandardCharsets.UTF_8.decode(request).toString().split("\0", 2));
            }
            case Wire.CALL -> {
                single.load(request);
                return reply(single.runNext(), single.contents());
            }
            case Wire.BATCH -> {
                batch.load(request);
                done = 0;
                runBatch();
            }
            case Wire.RESUME -> runBatch();
            case Wire.WATCH -> watch(request);
            case Wire.READ -> {
                return new Pointer(request.getLong()).getByteArray(0, (int) request.getLong());
            }
            case Wire.ZERO -> new Pointer(request.getLong()).clear(request.getLong());
            case Wire.KEEP -> {
                kept = Invoker.allocate(request.remaining()).put(request);
                return reply(Invoker.addressOf(kept), request);
            }
            default -> throw new IllegalArgumentException("No operation " + operation);
        }
        return reply(done, request);
    }

    private byte[] load(String[] libraryAndSymbol) {
        try {
            NativeLibrary library = libraries.computeIfAbsent(libraryAndSymbol[0], NativeLibrary::getInstance);
            return reply(Pointer.nativeValue(library.getFunction(libraryAndSymbol[1])), ByteBuffer.allocate(0));
        } catch (UnsatisfiedLinkError e) {
            return reply(0, StandardCharsets.UTF_8.encode(String.valueOf(e.getMessage())));
        }
    }

    private void watch(ByteBuffer pairs) {
        watches.clear();
        while (pairs.hasRemaining()) {
            long object = pairs.getLong();
            watches.add(new Watch(object, Invoker.method(object, (int) pairs.getLong())));
        }
    }

    private void runBatch() {
        for (boolean quiet = true; quiet && batch.hasNext(); done++) {
            progress.putInt(0, done);
            batch.runNext();
            quiet = isQuiet();
        }
    }

    private boolean isQuiet() {
        for (int i = 0; i < watches.size(); i++) {
            invoker.set(0, watches.get(i).object());
            if ((int) invoker.invoke(watches.get(i).function(), 1, true) != 0) {
                return false;
            }
        }
        return !log.hasMore();
    }

    private static byte[] reply(long value, ByteBuffer more) {
        return ByteBuffer.allocate(Long.BYTES + more.remaining())
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(value)
                .put(more)
                .array();
    }
}
