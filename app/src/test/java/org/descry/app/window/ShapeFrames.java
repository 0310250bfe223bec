package org.descry.app.window;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.stage.Stage;
import org.descry.app.workspace.Workspace;
import org.descry.bench.FrameTimer;
import org.descry.bench.Samples;
import org.descry.model.replay.Edit;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.tools.query.SlotColumn;

/** Prints how long edits, undos, Find and sorting hold the real window in one large layout file. */
public final class ShapeFrames {
    private static final int ROUNDS = 7;

    private final Samples samples = new Samples();
    private final MainWindow window;
    private final Scene scene;
    private final FrameTimer timer;

    private ShapeFrames(Path file) {
        Stage stage = new Stage();
        window = EditFrames.windowFor(file, stage);
        scene = stage.getScene();
        timer = new FrameTimer(scene);
    }

    public static void main(String[] args) {
        FrameTimer.startJavaFx();
        Path file = Path.of(args[0]);
        ShapeFrames frames = FrameTimer.onUiThread(() -> new ShapeFrames(file));
        frames.time("open", () -> frames.window.document().open(file));
        for (int round = 0; round < ROUNDS; round++) {
            frames.round();
        }
        frames.samples.print();
        System.exit(0);
    }

    private void round() {
        Workspace workspace = window.workspace();
        List<Step> steps = workspace.replay().steps();
        List<Step> views = steps.stream()
                .filter(step -> step.effect() instanceof Descriptor)
                .toList();
        List<Step> edited = views.isEmpty() ? steps : views;
        Map<String, Step> places = Map.of("first", edited.get(0), "last", steps.get(steps.size() - 1));
        for (String place : List.of("first", "last")) {
            int index = places.get(place).index();
            time("select", () -> window.selection().selectCall(index));
            time("edit " + place, () -> {
                Step step = workspace.replay().steps().get(index);
                workspace.edit(
                        "Edit",
                        Edit.replace(step, step.call().withNote("edited")),
                        () -> window.selection().pointAtCall(index));
            });
            time("undo " + place, window.actions()::undo);
        }
        time("find", () -> window.find().text().set("duplicate"));
        time("clear", () -> window.find().text().set(""));
        if (!views.isEmpty()) {
            time("table", window::toggleTable);
            time("sort", () -> sort((TableView<?>) scene.lookup("#slotTable"), true));
            time("unsort", () -> sort((TableView<?>) scene.lookup("#slotTable"), false));
            time("table", window::toggleTable);
        }
    }

    private static <T> void sort(TableView<T> table, boolean byResource) {
        table.getSortOrder()
                .setAll(table.getColumns().stream()
                        .filter(column -> byResource && column.getUserData() == SlotColumn.RESOURCE)
                        .toList());
    }

    private void time(String name, Runnable action) {
        FrameTimer.Cost cost = timer.time(
                () -> {
                    action.run();
                    samples.add(name + " deferred", window.workspace().isSettled() ? 0 : 1);
                },
                window.workspace()::isSettled);
        samples.add(name + " answered", cost.firstDrawn());
        samples.add(name + " done", cost.drawn());
    }
}
