package org.descry.bridge.process;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps a sound process for a moment, so that checking many files does not start Java for each. */
public final class SpareProcess {
    private static final int KEPT_MILLIS = 1000;
    private static final AtomicReference<@Nullable Spare> SPARE = new AtomicReference<>();

    private record Spare(String library, DriverProcess process, long since) {}

    private SpareProcess() {}

    /** A process that has loaded this library or none. */
    public static DriverProcess take(String library, Duration timeout) throws IOException {
        Spare spare = SPARE.getAndSet(null);
        if (spare != null && spare.library().equals(library) && spare.process().isAlive()) {
            spare.process().setTimeout(timeout);
            return spare.process();
        }
        discard(spare);
        return new DriverProcess(timeout);
    }

    public static void keep(String library, DriverProcess process) {
        Spare spare = new Spare(library, process, System.nanoTime());
        discard(SPARE.getAndSet(spare));
        CompletableFuture.delayedExecutor(KEPT_MILLIS, TimeUnit.MILLISECONDS)
                .execute(() -> discard(SPARE.compareAndSet(spare, null) ? spare : null));
    }

    private static void discard(@Nullable Spare spare) {
        if (spare != null) {
            spare.process().close();
        }
    }
}
