package org.descry.app.recovery;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.descry.app.workspace.Change;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Origin;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Workers;
import org.descry.app.workspace.Workspace;
import org.descry.model.file.FileErrors;
import org.descry.model.layout.Layout;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of unsaved work in the settings folder, for as long as it is unsaved. Called on the UI thread. */
public final class Autosave {
    private static final Logger LOG = Logger.getLogger(Autosave.class.getName());
    private static final double LEAST_WAIT_MILLIS = 200;
    private static final double CALLS_PER_MILLI_OF_WAIT = 200;
    private static final int MOST_SECONDS_AT_EXIT = 60;

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Prompts prompts;
    private final Path folder;
    private final ExecutorService writer = Workers.single("descry-autosave");
    private final PauseTransition wait = new PauseTransition();

    /** Whether the writer has been given anything of this document, and if so, which version last. */
    private boolean begun;

    private @Nullable Change version;
    private boolean failing;
    private boolean writing;

    /** The writer's alone. */
    private @Nullable AutosaveFiles files;

    public Autosave(Workspace workspace, DocumentViewModel document, Prompts prompts, Settings settings) {
        this.workspace = workspace;
        this.document = document;
        this.prompts = prompts;
        folder = AutosaveFiles.folderIn(settings);
        wait.setOnFinished(event -> flush());
        document.unsavedWork().subscribe((was, is) -> follow());
        workspace.events().subscribe(event -> {
            if (event.changesLayout()) {
                follow();
            }
        });
    }

    /** Starts to write what is unsaved, without the usual wait. */
    public void flush() {
        wait.stop();
        if (!writer.isShutdown() && document.holdsUnsavedWork() && (isBehind() || failing)) {
            Origin origin = document.origin();
            Layout snapshot = workspace.session().layout();
            begun = true;
            version = workspace.lastDone();
            writing = true;
            writer.execute(() -> write(origin, snapshot));
        }
    }

    /** The user has saved the work or given it up, and the window is about to close. */
    public void discardAndClose() {
        discard();
        stop();
    }

    /** Leaves unsaved work for the next start. */
    public void close() {
        flush();
        stop();
    }

    /** Goes on in the claimed files that the open layout was restored from, so that it is never without a copy. */
    void continueIn(AutosaveFiles restored) {
        begun = true;
        version = workspace.lastDone();
        writer.execute(() -> files = restored);
    }

    private void follow() {
        if (!document.holdsUnsavedWork()) {
            discard();
        } else if (isBehind() && !writing && wait.getStatus() != Animation.Status.RUNNING) {
            // Later edits do not put it off, or steady work would never be written.
            wait.setDuration(Duration.millis(
                    LEAST_WAIT_MILLIS + workspace.replay().steps().size() / CALLS_PER_MILLI_OF_WAIT));
            wait.playFromStart();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Two equal changes are still two versions.
    private boolean isBehind() {
        return !begun || version != workspace.lastDone();
    }

    private void discard() {
        wait.stop();
        if (begun && !writer.isShutdown()) {
            begun = false;
            version = null;
            writer.execute(this::remove);
        }
    }

    private void stop() {
        if (writer.isShutdown()) {
            return;
        }
        writer.execute(() -> {
            if (files != null) {
                files.release();
            }
        });
        writer.shutdown();
        try {
            writer.awaitTermination(MOST_SECONDS_AT_EXIT, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(Origin origin, Layout snapshot) {
        try {
            if (files == null) {
                files = AutosaveFiles.create(folder);
            }
            files.write(origin, snapshot);
            Platform.runLater(() -> failing = false);
        } catch (IOException e) {
            Platform.runLater(() -> warn(e));
        } finally {
            Platform.runLater(() -> {
                writing = false;
                follow();
            });
        }
    }

    private void remove() {
        try {
            if (files != null) {
                files.remove();
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The next start offers work that is no longer needed", e);
        }
        files = null;
    }

    private void warn(IOException cause) {
        if (!failing && !writer.isShutdown()) {
            prompts.showFailure(
                    "Your work cannot be autosaved",
                    folder + ": " + FileErrors.explain(cause)
                            + "\n\nDescry tries again after each edit. Until that works, only Save keeps your changes.");
        }
        failing = true;
    }
}
