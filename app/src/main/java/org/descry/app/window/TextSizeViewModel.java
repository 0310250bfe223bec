package org.descry.app.window;

import java.util.List;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.descry.app.workspace.Settings;

/** How large everything in the window is drawn: what the user chose, as far as the panes still fit. */
final class TextSizeViewModel {
    private static final String KEY = "textSize";
    private static final int USUAL = 100;
    private static final List<Integer> STEPS = List.of(80, 90, USUAL, 110, 125, 150, 175, 200);
    private static final double LEAST_WIDTH = 840;
    private static final double LEAST_HEIGHT = 450;

    private final Settings settings;
    private final IntegerProperty percent = new SimpleIntegerProperty(USUAL);
    private double most = Double.POSITIVE_INFINITY;

    TextSizeViewModel(Settings settings) {
        this.settings = settings;
        update();
    }

    ReadOnlyIntegerProperty percent() {
        return percent;
    }

    void fitInto(double width, double height) {
        most = Math.max(USUAL, USUAL * Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT));
        update();
    }

    /** Each of these returns a line that says what came of it. */
    String larger() {
        int next = STEPS.get(Math.min(STEPS.size() - 1, STEPS.indexOf(percent.get()) + 1));
        return next > most ? "Text size " + percent.get() + "%. Larger text needs a larger window." : choose(next);
    }

    String smaller() {
        return choose(STEPS.get(Math.max(0, STEPS.indexOf(percent.get()) - 1)));
    }

    String usual() {
        return choose(USUAL);
    }

    private String choose(int step) {
        settings.put(KEY, step);
        update();
        return "Text size " + percent.get() + "%";
    }

    private void update() {
        double limit = Math.min(most, settings.number(KEY, USUAL));
        percent.set(
                STEPS.stream().filter(step -> step <= limit).reduce(Math::max).orElse(STEPS.get(0)));
    }
}
