package org.descry.app.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import org.descry.api.UnreadableLayoutException;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Origin;
import org.descry.app.workspace.ProgressStream;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Workers;
import org.descry.app.workspace.Workspace;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.FileErrors;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.text.Words;

/** Offers back the autosaves of windows that no longer run. */
public final class Recovery {
    private record Found(AutosaveFiles files, Origin origin, Instant time) {}

    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Autosave autosave;
    private final Prompts prompts;
    private final Path folder;

    public Recovery(
            Workspace workspace, DocumentViewModel document, Autosave autosave, Prompts prompts, Settings settings) {
        this.workspace = workspace;
        this.document = document;
        this.autosave = autosave;
        this.prompts = prompts;
        folder = AutosaveFiles.folderIn(settings);
    }

    /** Looks in the background, and then asks about each autosave, the newest first, until one is restored. */
    public void offer(Runnable ifNone) {
        Workers.thread("descry-recovery", () -> {
                    try {
                        List<Found> found = search();
                        Platform.runLater(found.isEmpty() ? ifNone : () -> offerFirst(found));
                    } catch (IOException e) {
                        Platform.runLater(() -> complain("Descry cannot look for unsaved work", e));
                    }
                })
                .start();
    }

    private List<Found> search() throws IOException {
        List<Found> found = new ArrayList<>();
        for (AutosaveFiles files : AutosaveFiles.all(folder)) {
            if (files.claim()) {
                try {
                    examine(files).ifPresent(found::add);
                } finally {
                    files.release();
                }
            }
        }
        found.sort(Comparator.comparing(Found::time).reversed());
        return found;
    }

    private static Optional<Found> examine(AutosaveFiles files) throws IOException {
        Origin origin = files.origin();
        Path file = origin.file();
        AtomicFile.removeLeftovers(files.layout());
        if (file != null) {
            AtomicFile.removeLeftovers(file);
        }
        if (!Files.exists(files.layout()) || (file != null && holdsTheSame(file, files.layout()))) {
            files.remove();
            return Optional.empty();
        }
        return Optional.of(new Found(
                files, origin, Files.getLastModifiedTime(files.layout()).toInstant()));
    }

    /** As after a kill between the end of Save and the removal of the autosave. */
    private static boolean holdsTheSame(Path file, Path autosaved) {
        try {
            return Files.isRegularFile(file)
                    && !Files.isSameFile(file, autosaved)
                    && Files.mismatch(file, autosaved) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private void offerFirst(List<Found> all) {
        workspace.jobs().whenIdle(() -> {
            Found found = all.get(0);
            int answer = prompts.askOrPutOff(
                    "Restore the unsaved work in " + found.origin().name() + "?",
                    describe(found, all.size() - 1),
                    "Restore",
                    "Discard");
            if (answer == 0) {
                workspace
                        .jobs()
                        .whenIdle(() -> document.openRecovered(
                                found.origin(), progress -> read(found.files(), progress), () -> adopt(found)));
                return;
            }
            if (answer == 1) {
                discard(found.files());
            }
            if (all.size() > 1) {
                offerFirst(all.subList(1, all.size()));
            }
        });
    }

    private static String describe(Found found, int others) {
        Path file = found.origin().file();
        return "Descry ended before "
                + (file == null ? "this layout was saved to a file" : "the changes to " + file + " were saved")
                + ". The work was autosaved on " + timeOf(found) + ".\n\n"
                + "Restore opens it and changes no file. Later keeps it under File > Recover unsaved work"
                + (others == 0 ? "." : ", along with " + Words.counted(others, "older autosave") + ".");
    }

    private static String timeOf(Found found) {
        return DateTimeFormatter.ofPattern("d MMM yyyy 'at' HH:mm:ss", Locale.ENGLISH)
                .format(found.time().atZone(ZoneId.systemDefault()));
    }

    private static Layout read(AutosaveFiles files, Progress progress) throws IOException {
        try {
            return LayoutReader.read(() -> new ProgressStream(files.layout(), progress));
        } catch (UnreadableLayoutException e) {
            if (!Files.exists(files.layout()) || !files.claim()) {
                throw new IOException("Another window has taken this work.", e);
            }
            throw new IOException(
                    "The autosave is damaged. " + e.getMessage() + "\n\nIt is kept as " + files.setAside()
                            + ", where a text editor may mend it.",
                    e);
        }
    }

    private void adopt(Found found) {
        workspace.status().set("Restored the work of " + timeOf(found) + ". It is not saved yet.");
        try {
            if (found.files().claim()) {
                autosave.continueIn(found.files());
            }
        } catch (IOException e) {
            LOG.log(Level.FINE, "The restored work gets a new autosave", e);
        }
    }

    private void discard(AutosaveFiles files) {
        try {
            // While the question was open, another window may have restored it.
            if (files.claim()) {
                files.remove();
            }
        } catch (IOException e) {
            complain("The autosave cannot be removed", e);
        }
    }

    private void complain(String what, IOException cause) {
        prompts.showFailure(what, folder + ": " + FileErrors.explain(cause));
    }
}
