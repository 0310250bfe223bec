package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.descry.app.examples.Example;
import org.descry.model.d3d.descs.Api;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Layout;
import org.jspecify.annotations.Nullable;

/** The layout as a file: New, Open and Save, and the questions before anything is lost. */
public final class DocumentViewModel {
    private static final String SAVE_AS = "Save as...";

    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private final Settings settings;
    private final Function<Layout, AtomicFile.Content> format;
    private final StringProperty title = new SimpleStringProperty();
    private final BooleanProperty unsavedWork = new SimpleBooleanProperty();
    private Origin origin = Origin.UNTITLED;
    private @Nullable Change saved;
    private Predicate<Path> importer = path -> false;
    private boolean neverSaved;
    private @Nullable Keeper keeper;

    public DocumentViewModel(Workspace workspace, Selection selection, Prompts prompts, Settings settings) {
        this(workspace, selection, prompts, settings, layout -> out -> LayoutWriter.write(layout, out));
    }

    DocumentViewModel(
            Workspace workspace,
            Selection selection,
            Prompts prompts,
            Settings settings,
            Function<Layout, AtomicFile.Content> format) {
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
        this.settings = settings;
        this.format = format;
        update();
        workspace.events().subscribe(event -> {
            if (event.changesLayout()) {
                update();
            }
        });
    }

    public ReadOnlyStringProperty title() {
        return title;
    }

    public Origin origin() {
        return origin;
    }

    /** Follows {@link #holdsUnsavedWork}. */
    public ObservableValue<Boolean> unsavedWork() {
        return unsavedWork;
    }

    @SuppressWarnings("ReferenceEquality") // Two equal changes are still two versions.
    public boolean isModified() {
        return neverSaved || workspace.lastDone() != saved;
    }

    /** Whether there are changes that neither a file nor a keeper has. */
    public boolean holdsUnsavedWork() {
        return isModified() && keeper == null;
    }

    public List<Path> recentFiles() {
        return settings.recentFiles();
    }

    public @Nullable Path lastFolder() {
        return recentFiles().stream().findFirst().map(Path::getParent).orElse(null);
    }

    public void startEmpty(Api api) {
        open(Origin.UNTITLED.name(), Layout.empty(api));
    }

    public void open(Example example) {
        closing(() -> load(Origin.named(example.id(), null), progress -> example.load(), () -> {}));
    }

    /** Opens a layout that Descry made, and that has no file yet. */
    public void open(String name, Layout layout) {
        closing(() -> load(Origin.named(name, null), progress -> layout, () -> {}));
    }

    /**
     * Opens what an import made, once the caller has been through {@link #closing}. Save asks for a file, and never takes {@code source}.
     *
     * @param holdsWork whether it cannot simply be imported again, and so counts as unsaved
     */
    public void replaceWithImported(
            String name, Layout layout, @Nullable Path source, boolean holdsWork, Runnable then) {
        load(Origin.named(name, source), progress -> layout, () -> {
            neverSaved = holdsWork;
            then.run();
        });
    }

    /** Opens a layout that {@code newKeeper} saves as it changes. Save asks for a file, and never takes {@code source}. */
    public void openKept(
            String name, @Nullable Path source, Jobs.Work<Layout> layout, Keeper newKeeper, Runnable then) {
        closing(() -> load(Origin.named(name, source), layout, () -> {
            keeper = newKeeper;
            then.run();
        }));
    }

    /** Opens autosaved work, which is as unsaved as it was. */
    public void openRecovered(Origin from, Jobs.Work<Layout> layout, Runnable then) {
        closing(() -> load(from, layout, () -> {
            neverSaved = true;
            then.run();
        }));
    }

    /** Each importer, the latest first, sees a file before it is opened, and says whether it takes it over. */
    public void importWith(Predicate<Path> newImporter) {
        importer = newImporter.or(importer);
    }

    public void chooseAndOpen() {
        prompts.chooseFileToOpen(lastFolder()).ifPresent(this::open);
    }

    public void open(Path path) {
        if (!importer.test(path)) {
            closing(() -> read(path));
        }
    }

    public void save() {
        selection.leaving(() -> saveThen(() -> {}));
    }

    public void saveAs() {
        selection.leaving(() -> saveAsThen(() -> {}));
    }

    /** Runs the action once the user has saved or given up their changes. */
    public void closing(Runnable action) {
        selection.leaving(() -> {
            int answer = isModified() && (keeper == null || !keeper.isSafe())
                    ? prompts.ask(
                            "Save the changes to " + origin.name() + "?",
                            "They are lost otherwise.",
                            "Save",
                            "Don't save")
                    : 1;
            if (answer == 0) {
                saveThen(action);
            } else if (answer == 1) {
                action.run();
            }
        });
    }

    private void read(Path path) {
        AtomicReference<Origin> found = new AtomicReference<>(Origin.UNTITLED);
        workspace.load(
                "Opening " + Origin.nameOf(path),
                progress -> {
                    // First, so that a change during the reading counts as one after it.
                    found.set(Origin.UNTITLED.at(path, Fingerprint.of(path)));
                    return LayoutReader.read(path, () -> new ProgressStream(path, progress));
                },
                () -> enter(requireNonNull(found.get())));
    }

    private void load(Origin from, Jobs.Work<Layout> layout, Runnable then) {
        workspace.load("Opening " + from.name(), layout, () -> {
            enter(from);
            then.run();
        });
    }

    private void enter(Origin from) {
        if (keeper != null) {
            keeper.release();
            keeper = null;
        }
        settle(from, null);
        selection.pointAtStart();
        workspace.status().set("");
    }

    private void saveThen(Runnable then) {
        Path file = origin.file();
        if (file == null) {
            saveAsThen(then);
        } else {
            attempt(SaveAttempt.of(origin, file), then);
        }
    }

    private void saveAsThen(Runnable then) {
        prompts.chooseFileToSave(lastFolder(), origin.name() + (origin.file() == null ? ".json" : ""))
                .ifPresent(file -> attempt(SaveAttempt.of(origin, file), then));
    }

    private void attempt(SaveAttempt attempt, Runnable then) {
        AtomicFile.Content content = format.apply(workspace.session().layout());
        Change version = workspace.lastDone();
        workspace.jobs().run("Saving " + Origin.nameOf(attempt.file()), progress -> attempt.write(content), outcome -> {
            if (outcome instanceof SaveAttempt.Saved written) {
                settle(origin.at(attempt.file(), written.fingerprint()), version);
                workspace.status().set("Saved " + attempt.file());
                then.run();
            } else if (outcome instanceof SaveAttempt.ChangedOnDisk change) {
                askAboutChange(attempt, change, then);
            } else if (outcome instanceof SaveAttempt.HasComments comments) {
                askAboutComments(attempt, comments.firstLine(), then);
            } else if (outcome instanceof SaveAttempt.Failed failure) {
                askAfterFailure(attempt.file(), failure.reason(), then);
            }
        });
    }

    private void askAboutChange(SaveAttempt attempt, SaveAttempt.ChangedOnDisk change, Runnable then) {
        int answer = prompts.ask(
                Origin.nameOf(attempt.file()) + " has changed on disk",
                "Something else has written " + attempt.file() + " since Descry read or saved it.\n\n"
                        + "Overwrite loses those changes, and Reload loses yours. Save as keeps both.",
                SAVE_AS,
                "Overwrite",
                "Reload");
        if (answer == 0) {
            saveAsThen(then);
        } else if (answer == 1) {
            attempt(attempt.over(change), then);
        } else if (answer == 2) {
            read(attempt.file());
        }
    }

    private void askAboutComments(SaveAttempt attempt, int line, Runnable then) {
        int answer = prompts.ask(
                "Saving drops the comments in " + Origin.nameOf(attempt.file()),
                "The first is on line " + line
                        + ". Save as leaves this file as it is. A \"note\" on the layout or on a call is always kept.",
                SAVE_AS,
                "Drop the comments");
        if (answer == 0) {
            saveAsThen(then);
        } else if (answer == 1) {
            attempt(attempt.droppingComments(), then);
        }
    }

    private void askAfterFailure(Path file, String reason, Runnable then) {
        String detail = reason + "\n\nNothing was written to " + file + ", and your layout is still open.";
        if (prompts.ask(Origin.nameOf(file) + " was not saved", detail, SAVE_AS) == 0) {
            saveAsThen(then);
        }
    }

    private void settle(Origin now, @Nullable Change version) {
        origin = now;
        saved = version;
        neverSaved = false;
        Path recent = now.file() == null ? now.source() : now.file();
        if (recent != null) {
            settings.noteRecent(recent);
        }
        update();
    }

    private void update() {
        title.set((holdsUnsavedWork() ? "*" : "") + origin.name() + " - Descry");
        unsavedWork.set(holdsUnsavedWork());
    }
}
