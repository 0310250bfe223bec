package org.descry.app.ui;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ProgressBar;
import org.jspecify.annotations.Nullable;

/** A thin bar for work that leaves the window usable. It shows only while there is progress to show. */
public final class ProgressLine extends ProgressBar {
    /** @param progress from 0 to 1, or null while nothing runs */
    public ProgressLine(String id, String name, ObservableValue<@Nullable Double> progress) {
        setId(id);
        setAccessibleText(name);
        getStyleClass().addAll("progress-line", Styles.SMALL);
        setMaxWidth(Double.MAX_VALUE);
        setMouseTransparent(true);
        progress.subscribe(fraction -> {
            setVisible(fraction != null);
            setProgress(fraction == null ? 0 : fraction);
        });
    }
}
