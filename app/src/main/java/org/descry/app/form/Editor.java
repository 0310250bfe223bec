package org.descry.app.form;

import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * The control of one row.
 *
 * @param refresh makes it show the current value, without reporting that as input
 * @param wide whether it needs a line of its own
 */
record Editor(Node node, Runnable refresh, boolean wide) {
    /** Tells a control's own changes from the user's. */
    static final class Silence {
        private boolean silent;

        Runnable during(Runnable action) {
            return () -> {
                silent = true;
                action.run();
                silent = false;
            };
        }

        <T> void onInput(ObservableValue<T> value, Consumer<T> listener) {
            value.addListener((property, old, now) -> {
                if (!silent && now != null) {
                    listener.accept(now);
                }
            });
        }
    }
}
