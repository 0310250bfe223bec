package org.descry.app.window;

import javafx.animation.PauseTransition;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Jobs;

/** Holds input off while a job runs, and shows its progress and Cancel if it takes more than a moment. */
final class BusyOverlay extends StackPane {
    private static final javafx.util.Duration MOMENT = javafx.util.Duration.millis(250);

    private final Jobs jobs;

    BusyOverlay(Jobs jobs) {
        this.jobs = jobs;
        Label title = Controls.label("", "title");
        title.textProperty().bind(jobs.running());
        ProgressBar bar = new ProgressBar(0);
        bar.setMaxWidth(Double.MAX_VALUE);
        VBox card = new VBox(12, title, bar, Controls.button("Cancel", jobs::cancel));
        card.getStyleClass().add("busy-card");
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);

        PauseTransition delay = new PauseTransition(MOMENT);
        delay.setOnFinished(event -> {
            bar.progressProperty().bind(jobs.fraction());
            getChildren().setAll(card);
        });
        setVisible(false);
        jobs.running().addListener((property, old, running) -> {
            setVisible(running != null);
            getChildren().clear();
            // A bar of unknown progress goes on animating while hidden.
            bar.progressProperty().unbind();
            bar.setProgress(0);
            delay.stop();
            if (running != null) {
                delay.playFromStart();
            }
        });
    }

    void holdKeysOf(Scene scene) {
        scene.addEventFilter(KeyEvent.ANY, event -> {
            if (!jobs.isIdle()) {
                event.consume();
                if (event.getCode() == KeyCode.ESCAPE) {
                    jobs.cancel();
                }
            }
        });
    }
}
