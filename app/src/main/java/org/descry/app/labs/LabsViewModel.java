package org.descry.app.labs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.descry.app.workspace.Change;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Keeper;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Workers;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;
import org.descry.model.d3d.descs.Api;
import org.descry.model.file.FileErrors;
import org.descry.model.layout.Layout;
import org.descry.model.tools.lab.Grade;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.Labs;
import org.jspecify.annotations.Nullable;

/** The open lab: it saves and grades the layout after each edit. */
public final class LabsViewModel implements Keeper {
    private record Open(
            Lab lab, LabProgress progress, @Nullable Path source) {}

    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Prompts prompts;
    private final Path folder;
    private final ObjectProperty<LabState> state = new SimpleObjectProperty<>(LabState.CLOSED);
    private final Map<Integer, Integer> hintsShown = new HashMap<>();
    /* Two threads, so that a slow grading never holds up a save. */
    private final ExecutorService saver = Workers.single("descry-lab-saver");
    private final ExecutorService grader = Workers.single("descry-lab-grader");
    private final AtomicInteger latestRequest = new AtomicInteger();
    private CompletableFuture<Boolean> saved = CompletableFuture.completedFuture(true);
    private @Nullable Open open;
    private @Nullable Grade grade;
    private @Nullable Change version;
    private boolean warned;

    /** From now on, the document hands over the files that are labs. */
    public LabsViewModel(Workspace workspace, DocumentViewModel document, Prompts prompts, Settings settings) {
        this.workspace = workspace;
        this.document = document;
        this.prompts = prompts;
        folder = settings.folder();
        document.importWith(this::takesOver);
        workspace.events().subscribe(event -> {
            if (event instanceof WorkspaceEvent.Edited && event.changesLayout()) {
                followEdit();
            }
        });
    }

    public ObservableValue<Boolean> isOpen() {
        return state.map(now -> now.lab() != null);
    }

    ObservableValue<LabState> state() {
        return state;
    }

    public @Nullable Lab lab() {
        return open == null ? null : open.lab();
    }

    /** Null until the open lab's first grading ends. */
    public @Nullable Grade grade() {
        return grade;
    }

    /** Starts a built-in lab, or goes on where the student left it. */
    public void start(Lab lab) {
        resume(new Open(lab, LabProgress.ofBuiltIn(folder, lab), null));
    }

    public void startFirstUnfinished() {
        List<Lab> labs = Labs.builtIn();
        start(labs.stream()
                .filter(lab -> bestOf(lab).orElse(0) < LabProgress.FULL_SCORE)
                .findFirst()
                .orElse(labs.get(0)));
    }

    OptionalInt bestOf(Lab builtIn) {
        return LabProgress.ofBuiltIn(folder, builtIn).best();
    }

    Optional<Lab> next() {
        if (open == null || open.source() != null) {
            return Optional.empty();
        }
        List<Lab> labs = Labs.builtIn();
        return labs.stream()
                .skip(labs.stream().map(Lab::id).toList().indexOf(open.lab().id()) + 1L)
                .findFirst();
    }

    void chooseFile() {
        prompts.chooseFileToOpen(document.lastFolder()).ifPresent(this::openFile);
    }

    void openFile(Path file) {
        workspace
                .jobs()
                .run(
                        "Opening " + file.getFileName(),
                        progress -> {
                            Lab lab = Labs.read(file);
                            return new Open(lab, LabProgress.ofFile(folder, lab), file);
                        },
                        this::resume);
    }

    void startOver() {
        Open again = open;
        if (again != null
                && prompts.ask(
                                "Start this lab over?",
                                "Your layout is replaced by the starter. Your best score stays.",
                                "Start over")
                        == 0) {
            document.openKept(
                    again.lab().id(), again.source(), progress -> again.lab().starter(), this, () -> {
                        enter(again);
                        save(again, again.lab().starter());
                    });
        }
    }

    void leave() {
        document.startEmpty(Api.D3D12);
    }

    /** The index of the first unmet goal, or -1. */
    int currentGoal() {
        return grade == null
                ? -1
                : grade.results().stream().map(Grade.Result::isMet).toList().indexOf(false);
    }

    /** The current goal's hints that the student has asked for. */
    List<String> hints() {
        return allHints().subList(0, hintsShown.getOrDefault(currentGoal(), 0));
    }

    boolean hasMoreHints() {
        return hints().size() < allHints().size();
    }

    void showHint() {
        if (hasMoreHints()) {
            hintsShown.merge(currentGoal(), 1, Integer::sum);
            publish();
        }
    }

    @Override
    public boolean isSafe() {
        return saved.join();
    }

    @Override
    public void release() {
        open = null;
        grade = null;
        latestRequest.incrementAndGet();
        publish();
    }

    /** Lets the last save and the last score reach the disk. */
    public void close() {
        release();
        saver.shutdown();
        grader.shutdown();
        saved.join();
        try {
            grader.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private List<String> allHints() {
        return grade == null || currentGoal() < 0
                ? List.of()
                : grade.results().get(currentGoal()).goal().hints();
    }

    private boolean takesOver(Path file) {
        boolean isLab = Labs.isLab(file);
        if (isLab) {
            openFile(file);
        }
        return isLab;
    }

    private void resume(Open wanted) {
        List<String> damage = new ArrayList<>();
        document.openKept(
                wanted.lab().id(),
                wanted.source(),
                progress -> wanted.progress()
                        .resume(damage::add)
                        .orElse(wanted.lab().starter()),
                this,
                () -> {
                    enter(wanted);
                    if (!damage.isEmpty()) {
                        prompts.showFailure("The saved progress of this lab is damaged", String.join("\n\n", damage));
                    }
                });
    }

    private void enter(Open entered) {
        open = entered;
        version = workspace.lastDone();
        saved = CompletableFuture.completedFuture(true);
        warned = false;
        hintsShown.clear();
        regrade(entered, workspace.session().layout());
        publish();
    }

    @SuppressWarnings("ReferenceEquality") // Two equal changes are still two versions.
    private void followEdit() {
        Open edited = open;
        if (edited != null && workspace.lastDone() != version) {
            version = workspace.lastDone();
            Layout layout = workspace.session().layout();
            save(edited, layout);
            regrade(edited, layout);
        }
    }

    private void save(Open edited, Layout layout) {
        CompletableFuture<Boolean> written = new CompletableFuture<>();
        saved = written;
        // Not supplyAsync, which would hide an unexpected exception from the dialog that reports it.
        saver.execute(() -> {
            try {
                edited.progress().save(layout);
                written.complete(true);
            } catch (IOException e) {
                Platform.runLater(() -> warn(edited, e));
            } finally {
                written.complete(false);
            }
        });
    }

    private void regrade(Open edited, Layout layout) {
        int request = latestRequest.incrementAndGet();
        grader.execute(() -> {
            Grade result = Grade.of(edited.lab(), layout);
            try {
                edited.progress().noteScore(result.score());
            } catch (IOException e) {
                Platform.runLater(() -> warn(edited, e));
            }
            Platform.runLater(() -> {
                if (request == latestRequest.get()) {
                    grade = result;
                    publish();
                }
            });
        });
    }

    private void warn(Open edited, IOException cause) {
        if (!warned && open != null) {
            warned = true;
            prompts.showFailure(
                    "Your progress cannot be saved",
                    edited.progress().folder() + ": " + FileErrors.explain(cause)
                            + " Use File > Save as to keep your layout.");
        }
    }

    private void publish() {
        state.set(new LabState(lab(), grade, hints()));
    }
}
