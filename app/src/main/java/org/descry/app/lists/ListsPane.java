package org.descry.app.lists;

import static org.descry.model.text.Words.counted;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.calls.CallLists;
import org.descry.app.calls.CallMenus;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Finding;
import org.descry.model.state.command.CommandList;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The command lists with their states, and beside them all that happened to the chosen one. */
public final class ListsPane extends HBox {
    private static final double LIST_HEIGHT = 52;
    /** Two lines. */
    private static final double STATE_HEIGHT = 30;

    private static final double ROW_HEIGHT = 24;

    private final ListsViewModel model;
    private final LiveList<CommandList> lists;
    private final LiveList<ListRow> rows;

    public ListsPane(Workspace workspace, Selection selection, CallMenus menus, ObservableValue<Boolean> showing) {
        model = new ListsViewModel(workspace, selection, showing);
        getStyleClass().add("lists-pane");
        getStylesheets().add(Sheets.beside(ListsPane.class, "lists.css"));
        lists = new LiveList<>(
                "Command lists", "No command lists.", this::draw, model::choose, list -> model.open(list.step()));
        rows = new LiveList<>(
                "Commands of the chosen list",
                "Each list's commands, submissions and waits show here. To make one, choose Edit > Add call > Lists and bundles.",
                this::draw,
                model::choose,
                row -> model.open(row.step()));
        lists.setId("commandLists");
        rows.setId("listRows");
        lists.setFixedCellSize(LIST_HEIGHT);
        rows.setFixedCellSize(ROW_HEIGHT);
        // No call makes the layout's own list.
        lists.offerMenu(list -> list.isOwn() ? List.of() : menus.of(list.step()));
        rows.offerMenu(row -> menus.of(row.step()));
        moveOn(KeyCode.RIGHT, lists, rows);
        moveOn(KeyCode.LEFT, rows, lists);
        setHgrow(rows, Priority.ALWAYS);
        getChildren().addAll(lists, rows);
        model.chosen().subscribe(this::show);
    }

    @Override
    public void requestFocus() {
        lists.requestFocus();
    }

    private static void moveOn(KeyCode key, Node from, Node to) {
        from.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == key) {
                event.consume();
                to.requestFocus();
            }
        });
    }

    private void show(@Nullable CommandList chosen) {
        lists.show(model.lists(), model.indexOf(chosen));
        rows.show(model.rows(), model.rowToHighlight(rows.getSelectionModel().getSelectedIndex()));
    }

    private Node draw(CommandList list) {
        ListStatus status = model.statusOf(list);
        Label name = Controls.label(Words.printable(list.name()), "place");
        Label kind =
                Controls.label(list.type() + ", " + counted(list.recordings().size(), "recording"), "help");
        kind.setMinWidth(USE_PREF_SIZE);
        Label state = Controls.tipped(status.text());
        state.getStyleClass().addAll(status.isInFlight() ? List.of("help", "in-flight") : List.of("help"));
        state.setWrapText(true);
        state.setMaxHeight(STATE_HEIGHT);
        HBox head = new HBox(8, name, Controls.spacer(), kind);
        head.setAlignment(Pos.BASELINE_LEFT);
        VBox box = new VBox(head, state);
        box.setAlignment(Pos.CENTER_LEFT);
        box.setAccessibleText(name.getText() + ", " + kind.getText() + ", " + status.text());
        return box;
    }

    private Node draw(ListRow row) {
        boolean inFlight = row.kind() == ListRow.Kind.IN_FLIGHT;
        Severity worst = Finding.worst(row.step().findings());
        Label title = Controls.label(
                row.title(),
                switch (row.kind()) {
                    case HEADING -> "place";
                    case COMMAND -> "function";
                    case QUEUE -> "queue-work";
                    case IN_FLIGHT -> "in-flight";
                });
        title.setPadding(new Insets(0, 0, 0, row.kind() == ListRow.Kind.HEADING ? 0 : 12));
        HBox line = CallLists.line(
                row.step().index(),
                inFlight ? Icons.inFlight() : worst == null ? Icons.valid() : Icons.of(worst),
                title,
                Controls.tipped(row.text()));
        Label frame = Controls.label(inFlight ? "" : model.frameOf(row), "help");
        frame.setMinWidth(USE_PREF_SIZE);
        line.getChildren().addAll(Controls.spacer(), frame);
        line.setAccessibleText(line.getAccessibleText() + (frame.getText().isEmpty() ? "" : ", " + frame.getText()));
        return line;
    }
}
