package org.descry.bench;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.Scene;

/**
 * Times what a window does about one action. With {@link #OPTIONS}, pulses follow each other without a pause and each
 * waits for its frame to be on screen, so the time between pulses is the whole cost of a frame.
 */
public final class FrameTimer {
    static final List<String> OPTIONS =
            List.of("-Djavafx.animation.fullspeed=true", "-Dprism.vsync=false", "-Dquantum.multithreaded=false");

    private final Scene scene;

    public FrameTimer(Scene scene) {
        this.scene = scene;
    }

    /** Milliseconds until the last frame is drawn, until the first frame's drawing starts, and until that frame is drawn. */
    public record Cost(double drawn, double laidOut, double firstDrawn) {}

    /** A failure ends the program, which an open window would otherwise keep alive. */
    public static void startJavaFx() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Platform.startup(() -> {});
    }

    /** Runs work on JavaFX's thread, and waits for it. */
    public static <T> T onUiThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }

    /** Runs the action at the start of a pulse, and waits until {@code settled} has held before a frame. */
    public Cost time(Runnable action, BooleanSupplier settled) {
        CompletableFuture<Cost> cost = new CompletableFuture<>();
        Platform.runLater(new AnimationTimer() {
            private final Runnable afterLayout = this::noteLayout;
            private long start;
            private long laidOut;
            private long firstDrawn;
            private boolean lastFrame;

            @Override
            public void handle(long now) {
                firstDrawn = start != 0 && firstDrawn == 0 ? System.nanoTime() : firstDrawn;
                if (lastFrame) {
                    stop();
                    scene.removePostLayoutPulseListener(afterLayout);
                    cost.complete(new Cost(
                            (System.nanoTime() - start) / 1e6, (laidOut - start) / 1e6, (firstDrawn - start) / 1e6));
                    return;
                }
                if (start == 0) {
                    scene.addPostLayoutPulseListener(afterLayout);
                    start = System.nanoTime();
                    action.run();
                }
                lastFrame = settled.getAsBoolean();
            }

            private void noteLayout() {
                laidOut = laidOut == 0 ? System.nanoTime() : laidOut;
            }
        }::start);
        return cost.orTimeout(5, TimeUnit.MINUTES).join();
    }

    public Cost time(Runnable action) {
        return time(action, () -> true);
    }
}
