package org.descry.app.recovery;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Jobs;
import org.descry.app.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Shows the exceptions that nothing caught, on any thread: all in one dialog, and each only once. */
public final class ErrorReports implements Thread.UncaughtExceptionHandler {
    private static final Logger LOG = Logger.getLogger(ErrorReports.class.getName());
    private static final int MOST_CAUSES = 20;
    private static final int FRAMES_COMPARED = 10;

    private final Workspace workspace;
    private final Autosave autosave;
    private final BiConsumer<String, Node> dialog;
    private final Set<String> seen = ConcurrentHashMap.newKeySet();
    private @Nullable TextArea details;

    /** @param dialog shows a title and content, and returns at once */
    public ErrorReports(Workspace workspace, Autosave autosave, BiConsumer<String, Node> dialog) {
        this.workspace = workspace;
        this.autosave = autosave;
        this.dialog = dialog;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable error) {
        Throwable cause = rootOf(error);
        // Not by message, which may differ on each frame of a drawing that fails.
        if (seen.add(cause.getClass() + " "
                + Stream.of(cause.getStackTrace()).limit(FRAMES_COMPARED).toList())) {
            LOG.log(Level.SEVERE, "Unexpected error", error);
            StringWriter trace = new StringWriter();
            error.printStackTrace(new PrintWriter(trace));
            // Later even on the UI thread, which may be in the middle of a layout pass.
            Platform.runLater(() -> show(cause, "In thread \"" + thread.getName() + "\": " + trace));
            Platform.runLater(autosave::flush);
        } else {
            Platform.runLater(() -> workspace
                    .status()
                    .set("The unexpected error happened again: "
                            + cause.getClass().getSimpleName()));
        }
    }

    private void show(Throwable cause, String trace) {
        if (details != null
                && details.getScene() != null
                && details.getScene().getWindow() != null
                && details.getScene().getWindow().isShowing()) {
            details.appendText("\n" + trace);
            return;
        }
        TextArea area = Controls.code(environment() + "\n\n" + trace);
        details = area;
        area.setId("errorDetails");
        area.setAccessibleText("The details of the error");
        VBox.setVgrow(area, Priority.ALWAYS);
        String why = cause instanceof OutOfMemoryError
                ? Jobs.outOfMemory()
                : "This is a bug in Descry, and the last action may be incomplete.";
        VBox box = new VBox(
                8,
                Controls.wrapped("Something went wrong", "title"),
                Controls.wrapped(
                        why
                                + " Your layout is still open, and unsaved work is being autosaved. If anything looks wrong, use Save as and restart."),
                area,
                Controls.button(
                        "Copy the details",
                        () -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.PLAIN_TEXT, area.getText()))));
        box.setPrefSize(720, 380);
        dialog.accept("Unexpected error", box);
    }

    private static String environment() {
        return "Descry %s, Java %s, JavaFX %s, %s %s"
                .formatted(
                        requireNonNullElse(
                                ErrorReports.class.getPackage().getImplementationVersion(), "(development build)"),
                        Runtime.version(),
                        System.getProperty("javafx.runtime.version"),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"));
    }

    private static Throwable rootOf(Throwable error) {
        Throwable root = error;
        for (int depth = 0; depth < MOST_CAUSES && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        return root;
    }
}
