package org.descry.app.lists;

import static org.descry.model.text.Words.grouped;

import java.util.AbstractList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import javafx.beans.value.ObservableValue;
import org.descry.app.workspace.InFlightUse;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SelectionEvent;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;
import org.descry.model.state.Creation;
import org.descry.model.state.command.Command;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.CommandState;
import org.descry.model.state.command.Recording;
import org.descry.model.state.command.Submission;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.jspecify.annotations.Nullable;

/** The command lists at the moment that is shown, and the rows of the chosen one. It follows the selected call. */
final class ListsViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final LiveValue<@Nullable CommandList> chosen = new LiveValue<>(null);
    /** Moving through history goes back and forth between lists, so their rows are kept. */
    private final Map<CommandList, ListRows> rowsByList = new HashMap<>();

    /** A status may take a walk through every recording, so it is kept until the state changes. */
    private final Map<CommandList, ListStatus> statuses = new HashMap<>();

    private @Nullable Place followed;

    /** A row of a list, or -1 for a call that concerns the list and has no row. */
    private record Place(CommandList list, int row) {}

    /** @param showing nothing is worked out while it is false */
    ListsViewModel(Workspace workspace, Selection selection, ObservableValue<Boolean> showing) {
        this.workspace = workspace;
        this.selection = selection;
        selection.events().subscribe(event -> {
            if (event.changesState()) {
                statuses.clear();
            }
            if (event instanceof SelectionEvent.Rebound rebound
                    && event.changesState()
                    && !(rebound.cause() instanceof WorkspaceEvent.HistoryShown)) {
                rowsByList.keySet().removeIf(list -> list != chosen.getValue());
            }
            if (showing.getValue()) {
                refresh(event instanceof SelectionEvent.Moved || event.changesState());
            }
        });
        showing.subscribe(shown -> {
            if (shown) {
                refresh(true);
            }
        });
    }

    /** Null if there is no list. It is set again whenever anything that this model gives may have changed. */
    ObservableValue<@Nullable CommandList> chosen() {
        return chosen;
    }

    /** The named lists and bundles, and last the layout's own if it has been used. */
    List<CommandList> lists() {
        List<CommandList> named = workspace.replay().state().lists();
        CommandList own = commands().ownList();
        int ownRows = own.recordings().size() > 1
                        || !own.recordings().get(0).commands().isEmpty()
                ? 1
                : 0;
        return new AbstractList<>() {
            @Override
            public CommandList get(int index) {
                return index < named.size() ? named.get(index) : own;
            }

            @Override
            public int size() {
                return named.size() + ownRows;
            }
        };
    }

    /** The list's place in {@link #lists}, or -1. */
    int indexOf(@Nullable CommandList list) {
        List<CommandList> lists = lists();
        int index = list == null
                ? -1
                : list.isOwn()
                        ? lists.size() - 1
                        : Collections.binarySearch(
                                workspace.replay().state().lists(), list, Comparator.comparingInt(Named::time));
        return index >= 0 && lists.get(index) == list ? index : -1;
    }

    ListStatus statusOf(CommandList list) {
        return statuses.computeIfAbsent(list, each -> ListStatus.of(each, workspace.replay()));
    }

    List<ListRow> rows() {
        CommandList list = chosen.getValue();
        return list == null ? List.of() : rowsOf(list);
    }

    /** The row {@code highlighted} if it leads to the selected call, or else the row that the call concerns, or -1. */
    int rowToHighlight(int highlighted) {
        List<ListRow> rows = rows();
        if (highlighted >= 0
                && highlighted < rows.size()
                && rows.get(highlighted).step() == selection.step()) {
            return highlighted;
        }
        return followed != null && followed.list() == chosen.getValue() ? followed.row() : -1;
    }

    /** "Frame 3", or empty while no frame has ended. */
    String frameOf(ListRow row) {
        return commands().frameAt(Timed.NEVER) == 0
                ? ""
                : "Frame " + grouped(commands().frameAt(row.step().index()));
    }

    /** Shows a list, and selects the call that made it. */
    void choose(CommandList list) {
        if (list.isOwn()) {
            chosen.set(list);
        } else {
            selection.selectCall(list.time());
        }
    }

    void choose(ListRow row) {
        selection.selectInOrder(row.step().index());
    }

    /** Moves the keyboard to the call's form. */
    void open(Step step) {
        if (step.index() >= 0) {
            selection.edit(step.index(), null);
        }
    }

    private void refresh(boolean follow) {
        CommandList list = chosen.getValue();
        if (indexOf(list) < 0) {
            rowsByList.remove(list);
            list = successorOf(list);
        }
        if (follow) {
            Step step = selection.step();
            followed = step == null ? null : placeOf(step, list);
            list = followed == null ? list : followed.list();
        }
        chosen.set(list);
    }

    /** An edit may make a list anew, or take it away. */
    private @Nullable CommandList successorOf(@Nullable CommandList old) {
        if (old != null && workspace.replay().scope().find(old.name()) instanceof CommandList namesake) {
            return namesake;
        }
        return lists().isEmpty() ? null : lists().get(0);
    }

    /** Of a call that concerns several lists, the place in the preferred one. A call that came too early leads to the submission. */
    private @Nullable Place placeOf(Step step, @Nullable CommandList preferred) {
        InFlightUse use = InFlightUse.of(step, workspace.replay());
        if (use != null) {
            CommandList user = use.recording().list();
            return new Place(user, rowsOf(user).rowOf(use.submission().step()));
        }
        Map<CommandList, IntSupplier> places = new LinkedHashMap<>();
        for (Submission finished : commands().finishedBy(step)) {
            finished.recordings()
                    .forEach(recording -> places.putIfAbsent(
                            recording.list(), () -> rowsOf(recording.list()).rowOf(finished.step()) + 1));
        }
        listsNamedBy(step).forEach(list -> places.put(list, () -> rowsOf(list).rowOf(step)));
        return places.entrySet().stream()
                .filter(place -> indexOf(place.getKey()) >= 0)
                .max(Comparator.comparing(place -> place.getKey() == preferred))
                .map(place -> new Place(place.getKey(), place.getValue().getAsInt()))
                .orElse(null);
    }

    private List<CommandList> listsNamedBy(Step step) {
        if (step.effect() instanceof Creation creation) {
            return creation.made() instanceof CommandList made ? List.of(made) : List.of();
        }
        Command command = workspace.replay().state().scopeAt(step.index()).resolve(step.call());
        if (command instanceof Command.Submit submit) {
            return submit.submitted().stream().map(Recording::list).toList();
        }
        if (command instanceof Command.ReleaseObject release && release.object() instanceof CommandList released) {
            return List.of(released);
        }
        Recording recording = command instanceof Command.OfList ofList ? ofList.recording() : null;
        return recording == null ? List.of() : List.of(recording.list());
    }

    private ListRows rowsOf(CommandList list) {
        ListRows rows = rowsByList.computeIfAbsent(list, each -> new ListRows(workspace.replay(), each));
        rows.catchUp();
        return rows;
    }

    private CommandState commands() {
        return workspace.replay().state().commands();
    }
}
