package org.descry.app.find;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SelectionEvent;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.query.SlotMatches;
import org.descry.model.tools.query.SlotQuery;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/**
 * The query, its matches in every heap, and the moves between them. While a long search runs, the last matches stay,
 * and a move waits for the new ones.
 */
public final class FindViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final ScanRunner runner;
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<@Nullable SlotMatches> matches = new SimpleObjectProperty<>();
    private final StringProperty summary = new SimpleStringProperty("");
    /** How many matches forwards the user has asked to go during the search. Backwards is negative. */
    private int movesAwaited;

    private boolean firstAwaited;

    public FindViewModel(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        runner = workspace.timeSlices().newRunner();
        text.subscribe((old, now) -> search());
        selection.events().subscribe(this::follow);
    }

    public StringProperty text() {
        return text;
    }

    /** The answer of the last search that ended, or null while there is no query. */
    public ObservableValue<@Nullable SlotMatches> matches() {
        return matches;
    }

    /** From 0 to 1 during a long search, and otherwise null. */
    public ObservableValue<@Nullable Double> progress() {
        return runner.progress();
    }

    public boolean isSearching() {
        return runner.isRunning();
    }

    /** Null while there is no query that can be understood. */
    public @Nullable SlotSet matchesIn(@Nullable Heap heap) {
        SlotMatches found = matches.get();
        return found == null || !found.complaint().isEmpty() ? null : found.in(heap);
    }

    /** "3 of 12" on a match, and else "12 matches". */
    ObservableValue<String> summary() {
        return summary;
    }

    /** What is wrong with the query, or empty. */
    String hint() {
        SlotMatches found = matches.get();
        return found == null || isSearching() ? "" : found.complaint();
    }

    boolean canMove() {
        SlotMatches found = matches.get();
        return isSearching() || (found != null && found.count() > 0);
    }

    public void next() {
        movesAwaited++;
        moveIfReady();
    }

    public void previous() {
        movesAwaited--;
        moveIfReady();
    }

    /** Looks for {@code query}, and selects its first match in the heap that shows. */
    public void showFirst(String query) {
        text.set(query);
        firstAwaited = true;
        moveIfReady();
    }

    private void follow(SelectionEvent event) {
        if (event.isLoad()) {
            text.set("");
        } else if (event.changesState()) {
            search();
        } else if (event instanceof SelectionEvent.Moved) {
            forgetMoves();
            summarise();
        }
    }

    private void search() {
        forgetMoves();
        if (text.get().isBlank()) {
            runner.cancel();
            matches.set(null);
        } else {
            runner.start(SlotQuery.search(text.get(), workspace.replay()), found -> {
                matches.set(found);
                summarise();
                moveIfReady();
            });
        }
        summarise();
    }

    private void forgetMoves() {
        movesAwaited = 0;
        firstAwaited = false;
    }

    private void moveIfReady() {
        if (isSearching()) {
            return;
        }
        int moves = movesAwaited;
        boolean first = firstAwaited;
        forgetMoves();
        SlotMatches found = matches.get();
        Heap heap = selection.heap();
        if (found == null || found.count() == 0) {
            return;
        }
        if (first && found.in(heap).size() > 0) {
            select(found, found.countBefore(heap, 0) + moves);
        } else if (moves != 0) {
            select(found, moves > 0 ? countBefore(found, 1) + moves - 1 : countBefore(found, 0) + moves);
        }
    }

    private void select(SlotMatches found, long rank) {
        SlotMatches.Match match = found.get(Math.floorMod(rank, found.count()));
        selection.selectSlots(match.heap(), SlotRange.of(match.slot()));
    }

    /** How many matches of all heaps precede the selected slot plus {@code offset}, or else the heap that shows. */
    private long countBefore(SlotMatches found, int offset) {
        return found.countBefore(
                selection.heap(),
                selection.target() instanceof Target.Slots slots ? slots.range().focus() + offset : 0);
    }

    private void summarise() {
        SlotMatches found = matches.get();
        summary.set(isSearching() ? "Searching..." : found == null ? "" : describe(found));
    }

    private String describe(SlotMatches found) {
        if (!found.complaint().isEmpty()) {
            return "Not understood";
        }
        long count = found.count();
        long position = countBefore(found, 0);
        String heaps = found.heaps() > 1 ? " in " + Words.grouped(found.heaps()) + " heaps" : "";
        if (countBefore(found, 1) > position) {
            return Words.grouped(position + 1) + " of " + Words.grouped(count) + heaps;
        }
        return count == 0 ? "No matches" : Words.grouped(count) + (count == 1 ? " match" : " matches") + heaps;
    }
}
