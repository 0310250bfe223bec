package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.descry.model.tools.query.Scan;
import org.jspecify.annotations.Nullable;

/**
 * Runs one scan at a time: at once if it is short, and otherwise in {@link TimeSlices}. A change to the model stops it,
 * so its owner must start or cancel it on every event that {@linkplain WorkspaceEvent#changesState changes the state}.
 */
public final class ScanRunner {
    /** So many are taken at once however slow they are, so that a small layout never shows progress. */
    private static final int FIRST_STEPS = 4096;

    private static final long FIRST_NANOS = Duration.ofMillis(3).toNanos();
    private static final int STEPS_BETWEEN_CLOCKS = 32;

    private final TimeSlices slices;
    private final ObjectProperty<@Nullable Double> progress = new SimpleObjectProperty<>();
    /** Its answer is the action that hands over the real one. */
    private @Nullable Scan<Runnable> current;

    ScanRunner(TimeSlices slices) {
        this.slices = slices;
    }

    /** From 0 to 1 while an answer is awaited, and otherwise null. */
    public ObservableValue<@Nullable Double> progress() {
        return progress;
    }

    public boolean isRunning() {
        return current != null;
    }

    /** Displaces the scan that is under way, whose answer then never comes. */
    public <T> void start(Scan<T> scan, Consumer<T> done) {
        current = scan.map(answer -> () -> done.accept(answer));
        run(FIRST_STEPS, FIRST_NANOS);
    }

    public void cancel() {
        current = null;
        slices.remove(this);
        progress.set(null);
    }

    void run(int leastSteps, long nanos) {
        Scan<Runnable> scan = requireNonNull(current);
        long start = slices.now();
        Runnable answer = null;
        try {
            int steps = 0;
            do {
                answer = scan.advance();
                steps++;
            } while (answer == null
                    && (steps < leastSteps || steps % STEPS_BETWEEN_CLOCKS != 0 || slices.now() - start < nanos));
        } catch (RuntimeException | OutOfMemoryError e) {
            // Or it would fail again in every frame.
            cancel();
            throw e;
        }
        if (answer == null) {
            slices.add(this);
            progress.set(scan.fraction());
        } else {
            cancel();
            answer.run();
        }
    }
}
