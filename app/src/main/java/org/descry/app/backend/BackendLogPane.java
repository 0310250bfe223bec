package org.descry.app.backend;

import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import org.descry.api.Severity;
import org.descry.app.calls.CallLists;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;
import org.descry.model.backend.BackendLog;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Finding;
import org.descry.model.rules.BackendRules;
import org.descry.model.state.object.Step;

/** What the backend was sent, and what it answered. */
public final class BackendLogPane extends BorderPane {
    private final Workspace workspace;
    private final Label heading = Controls.label("", "help");
    private final LiveList<BackendLog.Entry> list;

    public BackendLogPane(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        Consumer<BackendLog.Entry> lead = entry -> {
            List<Step> steps = workspace.replay().steps();
            if (entry.index() < steps.size() && steps.get(entry.index()).call().equals(entry.call())) {
                selection.selectCall(entry.index());
            }
        };
        list = new LiveList<>("Backend log", "No call has been sent yet.", BackendLogPane::row, lead, lead);
        list.setId("backendLog");
        list.setFixedCellSize(24);
        heading.setPadding(new Insets(3, 12, 1, 12));
        setTop(heading);
        setCenter(list);
        refresh();
        workspace.events().subscribe(event -> {
            if (!(event instanceof WorkspaceEvent.HistoryShown)) {
                refresh();
            }
        });
    }

    private void refresh() {
        BackendLog log = workspace.session().log();
        List<BackendLog.Entry> entries = new ArrayList<>(log.latest());
        Collections.reverse(entries);
        heading.setText("%s sent to %s, latest first"
                .formatted(
                        counted(log.total(), "call"),
                        workspace.replay().state().device().name()));
        list.show(entries, -1);
    }

    private static Node row(BackendLog.Entry entry) {
        List<Finding> said = BackendRules.of(entry.outcome(), false);
        Severity worst = Finding.worst(said);
        String answer = said.stream().map(finding -> " → " + finding.message()).collect(Collectors.joining());
        return CallLists.line(
                entry.index(),
                worst == null ? Icons.valid() : Icons.of(worst),
                Controls.label(entry.call().function(), "function"),
                Controls.tipped(CallSummary.of(entry.call()) + answer));
    }
}
