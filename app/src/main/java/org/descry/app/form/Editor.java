package org.descry.app.form;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/**
 * The control of one row.
 *
 * @param refresh makes it show the current value, without reporting that as input
 * @param wide whether it needs a line of its own
 */
record Editor(Node node, Runnable refresh, boolean wide) {
    /** Several controls side by side, of which the first takes the spare room. */
    static Editor line(Editor... parts) {
        HBox line = new HBox(Stream.of(parts).map(Editor::node).toArray(Node[]::new));
        line.getStyleClass().add("handle");
        HBox.setHgrow(parts[0].node(), Priority.ALWAYS);
        return new Editor(
                line, () -> Stream.of(parts).forEach(part -> part.refresh().run()), true);
    }

    Editor widened() {
        return new Editor(node, refresh, true);
    }

    /** Tells a control's own changes from the user's. */
    static final class Silence {
        private boolean silent;

        Runnable during(Runnable action) {
            return () -> {
                boolean before = silent;
                silent = true;
                try {
                    action.run();
                } finally {
                    silent = before;
                }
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
