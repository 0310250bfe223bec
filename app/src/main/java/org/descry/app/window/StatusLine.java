package org.descry.app.window;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.descry.api.Severity;
import org.descry.app.panes.PaneButtons;
import org.descry.app.panes.PaneId;
import org.descry.app.panes.PanesViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.workspace.Workspace;
import org.descry.model.replay.Problems;

/** What just happened, and the verdict on the whole layout, which stays in sight when Problems is folded away. */
final class StatusLine extends HBox {
    StatusLine(Workspace workspace, ObservableValue<String> verdict, Runnable showProblems, PanesViewModel panes) {
        getStyleClass().add("status-line");
        Label status = Controls.tipped("");
        status.setId("status");
        status.textProperty().bind(workspace.status());
        Hyperlink restore = Controls.link(PaneButtons.RESTORE, panes::restore);
        restore.setId("restorePanes");
        // A side pane leaves no tabs behind when it folds.
        Hyperlink sidebar = Controls.link(PaneId.SIDEBAR.title(), () -> panes.open(PaneId.SIDEBAR));
        panes.maximised().subscribe(alone -> {
            Controls.setShown(restore, alone != null);
            Controls.setShown(sidebar, alone == null && panes.isFolded(PaneId.SIDEBAR));
        });
        Hyperlink summary = Controls.link("", showProblems);
        summary.setId("layoutVerdict");
        Runnable refresh = () -> {
            Problems problems = workspace.replay().problems();
            summary.setText(verdict.getValue());
            summary.setGraphic(Stream.of(Severity.ERROR, Severity.WARNING)
                    .filter(severity -> problems.count(severity) > 0)
                    .findFirst()
                    .map(Icons::of)
                    .orElseGet(Icons::valid));
        };
        Controls.setShown(summary, false);
        verdict.subscribe(text -> refresh.run());
        workspace
                .events()
                .subscribe(event ->
                        Controls.setShown(summary, !workspace.replay().steps().isEmpty()));
        for (Hyperlink link : List.of(sidebar, restore, summary)) {
            link.setMinWidth(USE_PREF_SIZE);
            link.setFocusTraversable(false);
        }
        getChildren().addAll(sidebar, status, Controls.spacer(), restore, summary);
    }
}
