package org.descry.app.workspace;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.descry.app.examples.Example;
import org.descry.model.d3d.Api;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Layout;
import org.jspecify.annotations.Nullable;

/** The layout as a file: New, Open and Save, and the question before changes are lost. */
public final class DocumentViewModel {
    private static final String UNTITLED = "Untitled";

    private final Workspace workspace;
    private final Selection selection;
    private final Prompts prompts;
    private final Settings settings;
    private final StringProperty title = new SimpleStringProperty();
    private @Nullable Path file;
    private String name = UNTITLED;
    private @Nullable Change saved;
    private Predicate<Path> importer = path -> false;
    private @Nullable Path importedFrom;
    private boolean neverSaved;
    private @Nullable Keeper keeper;

    public DocumentViewModel(Workspace workspace, Selection selection, Prompts prompts, Settings settings) {
        this.workspace = workspace;
        this.selection = selection;
        this.prompts = prompts;
        this.settings = settings;
        workspace.onChange(this::retitle);
    }

    public ReadOnlyStringProperty title() {
        return title;
    }

    @SuppressWarnings("ReferenceEquality") // Two equal changes are still two versions.
    public boolean isModified() {
        return neverSaved || workspace.lastDone() != saved;
    }

    public List<Path> recentFiles() {
        return settings.recentFiles();
    }

    public void startEmpty(Api api) {
        closing(() -> load(UNTITLED, null, progress -> Layout.empty(api)));
    }

    public void open(Example example) {
        closing(() -> load(example.id(), null, progress -> example.load()));
    }

    /** Opens a layout that Descry made, and that has no file yet. */
    public void open(String newName, Layout layout) {
        closing(() -> load(newName, null, progress -> layout));
    }

    /**
     * Opens what an import made. Save asks for a file, and never takes {@code source}.
     *
     * @param holdsWork whether it cannot simply be imported again, and so counts as unsaved
     */
    public void openImported(String newName, Layout layout, @Nullable Path source, boolean holdsWork, Runnable then) {
        closing(() -> load(newName, null, progress -> layout, () -> {
            importedFrom = source;
            neverSaved = holdsWork;
            if (source != null) {
                settings.noteRecent(source);
            }
            then.run();
        }));
    }

    /** Opens a layout that {@code newKeeper} saves as it changes. Save asks for a file, and never takes {@code source}. */
    public void openKept(
            String newName, @Nullable Path source, Jobs.Work<Layout> layout, Keeper newKeeper, Runnable then) {
        closing(() -> load(newName, null, layout, () -> {
            keeper = newKeeper;
            importedFrom = source;
            if (source != null) {
                settings.noteRecent(source);
            }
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
        selection.leaving(() -> saveThen(file, () -> {}));
    }

    public void saveAs() {
        selection.leaving(() -> saveThen(null, () -> {}));
    }

    /** Runs the action once the user has saved or given up their changes. */
    public void closing(Runnable action) {
        selection.leaving(() -> {
            int answer = isModified() && (keeper == null || !keeper.isSafe())
                    ? prompts.ask("Save the changes to " + name + "?", "They are lost otherwise.", "Save", "Don't save")
                    : 1;
            if (answer == 0) {
                saveThen(file, action);
            } else if (answer == 1) {
                action.run();
            }
        });
    }

    private void read(Path path) {
        load(nameOf(path), path, progress -> LayoutReader.read(path, () -> new ProgressStream(path, progress)));
    }

    private void load(String newName, @Nullable Path path, Jobs.Work<Layout> source) {
        load(newName, path, source, () -> {});
    }

    private void load(String newName, @Nullable Path path, Jobs.Work<Layout> source, Runnable then) {
        workspace.load("Opening " + newName, source, () -> {
            importedFrom = null;
            if (keeper != null) {
                keeper.release();
                keeper = null;
            }
            settle(newName, path, null);
            selection.pointAtStart();
            workspace
                    .status()
                    .set(requireNonNullElse(workspace.session().header().note(), ""));
            then.run();
        });
    }

    private void saveThen(@Nullable Path known, Runnable then) {
        Optional<Path> chosen = known != null
                ? Optional.of(known)
                : prompts.chooseFileToSave(lastFolder(), file != null ? name : name + ".json");
        Layout layout = workspace.session().layout();
        Change version = workspace.lastDone();
        Path source = importedFrom;
        chosen.ifPresent(path -> workspace
                .jobs()
                .run(
                        "Saving " + nameOf(path),
                        progress -> {
                            if (source != null
                                    && Files.exists(source)
                                    && Files.exists(path)
                                    && Files.isSameFile(source, path)) {
                                throw new IOException(
                                        "The layout was imported from this file. Save it under another name.");
                            }
                            LayoutWriter.save(layout, path);
                            return path;
                        },
                        written -> {
                            settle(nameOf(written), written, version);
                            workspace.status().set("Saved " + written);
                            then.run();
                        }));
    }

    private void settle(String newName, @Nullable Path path, @Nullable Change version) {
        name = newName;
        file = path;
        saved = version;
        neverSaved = false;
        if (path != null) {
            settings.noteRecent(path);
        }
        retitle();
    }

    public @Nullable Path lastFolder() {
        return recentFiles().stream().findFirst().map(Path::getParent).orElse(null);
    }

    private void retitle() {
        title.set((isModified() && keeper == null ? "*" : "") + name + " - Descry");
    }

    private static String nameOf(Path path) {
        return String.valueOf(requireNonNullElse(path.getFileName(), path));
    }
}
