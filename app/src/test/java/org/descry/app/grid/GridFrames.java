package org.descry.app.grid;

import atlantafx.base.theme.PrimerDark;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.application.Application;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.canvas.Canvas;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import javafx.stage.StageStyle;
import org.descry.app.picture.Detail;
import org.descry.app.ui.Palette;
import org.descry.bench.FrameTimer;
import org.descry.bench.SampleLayouts;
import org.descry.bench.Samples;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Heap;

/** Prints the cost of frames of the grid over a small and a large heap, and of a canvas of one colour. */
public final class GridFrames {
    // This makes the plain cells of both heaps 12 pixels wide.
    private static final double WIDTH = 900;
    private static final double HEIGHT = 600;
    private static final double SCROLL = 40;

    private static final int ROUNDS = 6;
    private static final int FRAMES = 40;
    private static final Palette PALETTE = Palette.of(true);

    private final Samples samples = new Samples();
    private final Scene scene = new Scene(new StackPane(), WIDTH, HEIGHT);
    private final FrameTimer timer = new FrameTimer(scene);
    private boolean warm;

    private GridFrames() {
        Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheetBSS());
        Stage stage = new Stage();
        stage.setScene(scene);
        // Without a frame, the scene is the same size under every window manager.
        stage.initStyle(StageStyle.UNDECORATED);
        stage.setMinWidth(WIDTH);
        stage.setMinHeight(HEIGHT);
        stage.show();
    }

    public static void main(String[] args) {
        FrameTimer.startJavaFx();
        GridFrames frames = FrameTimer.onUiThread(GridFrames::new);
        Heap small = fullHeap(4096);
        Heap large = fullHeap(1_000_000);
        for (int round = 0; round < ROUNDS; round++) {
            frames.warm = round > 0;
            frames.grid("small", small);
            frames.grid("large", large);
            frames.blank();
        }
        if (frames.scene.getWidth() < WIDTH) {
            throw new IllegalStateException("The window manager has shrunk the window.");
        }
        frames.samples.print();
        System.exit(0);
    }

    private static Heap fullHeap(int slots) {
        return Session.emulate(SampleLayouts.mixed(slots))
                .replay()
                .state()
                .heaps()
                .get(0);
    }

    private void grid(String size, Heap heap) {
        GridViewModel model = new GridViewModel();
        timer.time(() -> {
            scene.setRoot(new HeapPane(model, new SimpleObjectProperty<>(PALETTE)));
            model.heapProperty().set(heap);
        });
        for (Detail detail : List.of(Detail.LABELLED, Detail.KIND, Detail.PLAIN)) {
            timer.time(() -> zoomTo(model, detail));
            time(detail + " " + size, frame -> model.scrollBy(backAndForth(frame)));
        }

        samples.add(
                "cell width " + size,
                FrameTimer.onUiThread(() -> model.geometry().cellWidth()));
        // A mean, since the frames of different zooms differ too much for a median.
        double total = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            boolean in = frame % 6 < 3;
            total += timer.time(() -> model.zoom(in)).drawn();
        }
        if (warm) {
            samples.add("zoom " + size, total / FRAMES);
        }
        timer.time(() -> {
            model.fit();
            model.zoom(true);
        });
        time("whole " + size, frame -> model.zoom(frame % 2 == 1));
    }

    /** To the smallest cells that have this detail. */
    private static void zoomTo(GridViewModel model, Detail detail) {
        model.fit();
        while (model.geometry().cellWidth() < detail.leastWidth()) {
            model.zoom(true);
        }
    }

    /** What any picture of this size costs. */
    private void blank() {
        Canvas canvas = new Canvas(WIDTH, HEIGHT);
        timer.time(() -> scene.setRoot(new StackPane(canvas)));
        time("blank", frame -> {
            canvas.getGraphicsContext2D().setFill(Color.grayRgb(frame));
            canvas.getGraphicsContext2D().fillRect(0, 0, WIDTH, HEIGHT);
        });
    }

    private static double backAndForth(int frame) {
        return frame % 10 < 5 ? SCROLL : -SCROLL;
    }

    private void time(String name, IntConsumer step) {
        for (int frame = 0; frame < FRAMES; frame++) {
            int number = frame;
            FrameTimer.Cost cost = timer.time(() -> step.accept(number));
            if (warm) {
                samples.add(name, cost.drawn());
            }
        }
    }
}
