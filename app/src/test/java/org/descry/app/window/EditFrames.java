package org.descry.app.window;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.SlotRange;
import org.descry.bench.FrameTimer;
import org.descry.bench.Samples;

/** Prints what a keystroke, a commit and an undo cost in the real window, in a small and a large layout file. */
public final class EditFrames {
    private static final int ROUNDS = 6;
    private static final int EDITS = 25;

    private final Stage stage = new Stage();
    private final MainWindow window;
    private final FrameTimer timer;

    private EditFrames(Path file) {
        window = windowFor(file, stage);
        timer = new FrameTimer(stage.getScene());
    }

    /** An empty window at 1280 by 720, with settings of its own beside the file. */
    static MainWindow windowFor(Path file, Stage stage) {
        Settings settings = new Settings(file.resolveSibling(file.getFileName() + "-settings"));
        settings.put("width", 1280);
        settings.put("height", 720);
        MainWindow window = new MainWindow(stage, settings, new Dialogs(stage), address -> {});
        window.show();
        return window;
    }

    /** Takes the small file and the large. */
    public static void main(String[] args) {
        FrameTimer.startJavaFx();
        Samples samples = new Samples();
        EditFrames small = open(Path.of(args[0]));
        long start = System.nanoTime();
        EditFrames large = open(Path.of(args[1]));
        samples.add("open", (System.nanoTime() - start) / 1e9);
        for (int round = 0; round < ROUNDS; round++) {
            // The first rounds only warm up.
            Samples kept = round < 2 ? new Samples() : samples;
            small.edit("small", kept);
            large.edit("large", kept);
        }
        System.gc();
        samples.add(
                "live", ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / (double) (1 << 20));
        samples.print();
        System.exit(0);
    }

    private static EditFrames open(Path file) {
        EditFrames frames = FrameTimer.onUiThread(() -> new EditFrames(file));
        frames.time(() -> frames.window.document().open(file));
        return frames;
    }

    private void edit(String size, Samples samples) {
        time(stage::toFront);
        for (int i = 0; i < EDITS; i++) {
            // Buffer views near the start, where an edit that replayed what follows would cost most.
            SlotRange slot = SlotRange.of(1 + i);
            time(() -> window.selection().selectSlots(window.selection().heap(), slot));
            time(() -> count().requestFocus());
            add(samples, "keystroke " + size, time(() -> count().appendText("00000")));
            require(stage.getScene().lookup(".fix") != null, "The keystroke led to no finding");
            time(() -> count().setText("7"));
            add(samples, "commit " + size, time(window::commit));
            require(window.document().isModified(), "Nothing was committed");
            add(samples, "undo " + size, time(window.actions()::undo));
            require(!window.document().isModified(), "Nothing was undone");
        }
    }

    private TextField count() {
        return (TextField) stage.getScene().lookup("#field-Buffer-NumElements");
    }

    private FrameTimer.Cost time(Runnable action) {
        return timer.time(action, window.workspace()::isSettled);
    }

    private static void add(Samples samples, String name, FrameTimer.Cost cost) {
        samples.add(name, cost.drawn());
        samples.add(name + " laid out", cost.laidOut());
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
