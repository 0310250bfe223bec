package org.descry.app.workspace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.FileErrors;
import org.descry.model.replay.Progress;
import org.jspecify.annotations.Nullable;

/** Runs long work off the UI thread, one job at a time, with progress and Cancel. */
public final class Jobs {
    /** Work whose checked exceptions carry a message for the user. */
    public interface Work<T> {
        T run(Progress progress) throws IOException, UnreadableLayoutException, BackendException;
    }

    private final Prompts prompts;
    private final ObjectProperty<@Nullable String> running = new SimpleObjectProperty<>();
    private final DoubleProperty fraction = new SimpleDoubleProperty();
    private final List<Runnable> waiting = new ArrayList<>();
    private AtomicBoolean cancelled = new AtomicBoolean();

    public Jobs(Prompts prompts) {
        this.prompts = prompts;
    }

    /** What is being done, such as "Opening a.json"; null when idle. */
    public ObservableValue<@Nullable String> running() {
        return running;
    }

    public boolean isIdle() {
        return running.get() == null;
    }

    /** From 0 to 1, or negative while unknown. */
    public ReadOnlyDoubleProperty fraction() {
        return fraction;
    }

    /** The job stops at its next report of progress. One that ends without another still takes effect. */
    public void cancel() {
        cancelled.set(true);
    }

    /** Runs the action soon, but not before a job and those that it leads to have ended. */
    public void whenIdle(Runnable action) {
        Platform.runLater(() -> {
            if (isIdle()) {
                action.run();
            } else {
                waiting.add(action);
            }
        });
    }

    public static String outOfMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "Descry ran out of memory: it may use %d MB. To allow more, start it with the environment variable JAVA_TOOL_OPTIONS set to -Xmx%dg."
                .formatted(megabytes, 2 + megabytes / 512);
    }

    public <T> void run(String title, Work<T> work, Consumer<T> done) {
        AtomicBoolean stop = new AtomicBoolean();
        cancelled = stop;
        running.set(title);
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return work.run((reached, total) -> {
                    if (stop.get()) {
                        throw new CancellationException();
                    }
                    updateProgress(reached, total);
                });
            }
        };
        fraction.bind(task.progressProperty());
        task.setOnSucceeded(event -> {
            end();
            done.accept(task.getValue());
        });
        task.setOnFailed(event -> {
            end();
            report(title, task.getException());
        });
        Workers.thread("descry-job", task).start();
    }

    private void end() {
        running.set(null);
        waiting.forEach(this::whenIdle);
        waiting.clear();
    }

    private void report(String title, Throwable failure) {
        String what = title + " failed";
        if (failure instanceof IOException io) {
            prompts.showFailure(what, FileErrors.explain(io));
        } else if (failure instanceof UnreadableLayoutException || failure instanceof BackendException) {
            prompts.showFailure(what, String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            prompts.showFailure(what, outOfMemory() + "\n\nThe layout that was open is still open.");
        } else if (!(failure instanceof CancellationException)) {
            throw new IllegalStateException(what, failure);
        }
    }
}
