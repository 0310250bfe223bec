package org.descry.app.workspace;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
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
            running.set(null);
            done.accept(task.getValue());
        });
        task.setOnFailed(event -> {
            running.set(null);
            report(title, task.getException());
        });
        Thread thread = new Thread(task, "descry-job");
        thread.setDaemon(true);
        thread.start();
    }

    private void report(String title, Throwable failure) {
        String what = title + " failed";
        if (failure instanceof IOException io) {
            prompts.showFailure(what, FileErrors.explain(io));
        } else if (failure instanceof UnreadableLayoutException || failure instanceof BackendException) {
            prompts.showFailure(what, String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            prompts.showFailure(
                    what, "Descry ran out of memory. Start it with more, as in java -Xmx4g -jar descry.jar.");
        } else if (!(failure instanceof CancellationException)) {
            throw new IllegalStateException(what, failure);
        }
    }
}
