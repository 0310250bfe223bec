package org.descry.app.workspace;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/**
 * Shares the UI thread between drawing and the scans that are under way. Another thread could not read the model, which
 * is edited on this one and fills its caches as it is read.
 */
public final class TimeSlices {
    private static final long SLICE_NANOS = Duration.ofMillis(10).toNanos();

    private final Consumer<Runnable> afterFrame;
    private final LongSupplier nanos;
    private final Set<ScanRunner> running = new LinkedHashSet<>();
    private boolean scheduled;

    TimeSlices() {
        this(TimeSlices::afterNextPulse, System::nanoTime);
    }

    /** @param afterFrame runs a task once the window has had its turn */
    TimeSlices(Consumer<Runnable> afterFrame, LongSupplier nanos) {
        this.afterFrame = afterFrame;
        this.nanos = nanos;
    }

    public ScanRunner newRunner() {
        return new ScanRunner(this);
    }

    boolean isIdle() {
        return running.isEmpty();
    }

    /** Comes before any change to the model. Each runner's owner starts again when it hears of the change. */
    void stopAll() {
        running.clear();
    }

    long now() {
        return nanos.getAsLong();
    }

    void add(ScanRunner runner) {
        running.add(runner);
        schedule();
    }

    void remove(ScanRunner runner) {
        running.remove(runner);
    }

    private void schedule() {
        if (!scheduled && !running.isEmpty()) {
            scheduled = true;
            afterFrame.accept(this::runSlice);
        }
    }

    private void runSlice() {
        scheduled = false;
        // First, since an answer may lead to a dialog, behind which the others should go on.
        schedule();
        List<ScanRunner> turns = List.copyOf(running);
        for (ScanRunner runner : turns) {
            if (running.contains(runner)) {
                runner.run(0, SLICE_NANOS / turns.size());
            }
        }
    }

    /** A chain of runLater alone could keep input waiting, and a pulse itself may not open a dialog. */
    private static void afterNextPulse(Runnable task) {
        new AnimationTimer() {
            @Override
            public void handle(long now) {
                stop();
                Platform.runLater(task);
            }
        }.start();
    }
}
