package org.descry.app.window;

import static java.util.Objects.requireNonNullElse;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;

/** The layout's own explanation, above the grid until it is dismissed. */
final class NoteCard extends HBox {
    /** A longer note would push the grid away. The tooltip has more of it. */
    private static final double MOST_HEIGHT = 66;

    private static final int MOST_CHARACTERS = 2000;

    private final Workspace workspace;
    private final Label text = Controls.tipped("");

    NoteCard(Workspace workspace, Runnable dismissed) {
        this.workspace = workspace;
        setId("note");
        text.setWrapText(true);
        text.setMaxSize(Double.MAX_VALUE, MOST_HEIGHT);
        setHgrow(text, Priority.ALWAYS);
        Button dismiss = Controls.button("Dismiss", () -> {
            Controls.setShown(this, false);
            dismissed.run();
        });
        dismiss.setId("dismissNote");
        dismiss.setMinWidth(USE_PREF_SIZE);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(text, dismiss);
        show();
        workspace.events().subscribe(event -> {
            if (event instanceof WorkspaceEvent.Loaded) {
                show();
            }
        });
    }

    /** Says whether the layout has a note to show. */
    boolean show() {
        String note =
                requireNonNullElse(workspace.session().header().note(), "").strip();
        text.setText(note.length() > MOST_CHARACTERS ? note.substring(0, MOST_CHARACTERS) + "…" : note);
        Controls.setShown(this, !note.isEmpty());
        return isVisible();
    }
}
