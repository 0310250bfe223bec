package org.descry.app.find;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Words;
import org.descry.model.tools.query.SlotQuery;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** The query, its matches in every heap, and the moves between them. */
public final class FindViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final StringProperty text = new SimpleStringProperty("");
    private final Map<Heap, SlotSet> matches = new LinkedHashMap<>();
    private final LiveValue<Map<Heap, SlotSet>> found = new LiveValue<>(matches);
    private String hint = "";

    public FindViewModel(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        text.addListener((property, old, now) -> search());
        selection.events().subscribe(event -> {
            if (event.isLoad()) {
                text.set("");
            } else if (event.changesState()) {
                search();
            }
        });
    }

    public StringProperty text() {
        return text;
    }

    /** The matches by heap, set again after every search. */
    public ObservableValue<Map<Heap, SlotSet>> found() {
        return found;
    }

    /** Null while there is no query that can be understood. */
    public @Nullable SlotSet matchesIn(@Nullable Heap heap) {
        return isActive() ? matches.getOrDefault(heap, SlotSet.NONE) : null;
    }

    /** What is wrong with the query, or empty. */
    public String hint() {
        return hint;
    }

    public long count() {
        return matches.values().stream().mapToLong(SlotSet::size).sum();
    }

    /** "3 of 12" on a match, and else "12 matches". */
    public String summary() {
        if (!isActive()) {
            return hint.isEmpty() ? "" : "Not understood";
        }
        long count = count();
        long position = countBefore(0);
        String heaps = matches.size() > 1 ? " in " + matches.size() + " heaps" : "";
        if (countBefore(1) > position) {
            return Words.grouped(position + 1) + " of " + Words.grouped(count) + heaps;
        }
        return count == 0 ? "No matches" : Words.grouped(count) + (count == 1 ? " match" : " matches") + heaps;
    }

    public void next() {
        select(countBefore(1));
    }

    public void previous() {
        select(countBefore(0) - 1);
    }

    /** Looks for {@code query}, and selects its first match in the heap that shows. */
    public void showFirst(String query) {
        text.set(query);
        Heap heap = selection.heap();
        SlotSet found = matches.get(heap);
        if (heap != null && found != null) {
            selection.selectSlots(heap, SlotRange.of(found.get(0)));
        }
    }

    private boolean isActive() {
        return hint.isEmpty() && !text.get().isBlank();
    }

    /** How many matches of all heaps precede the selected slot plus {@code offset}, or else the heap that shows. */
    private long countBefore(int offset) {
        long count = 0;
        for (Heap heap : workspace.replay().state().heaps()) {
            SlotSet found = matches.getOrDefault(heap, SlotSet.NONE);
            if (heap == selection.heap()) {
                return count
                        + (selection.target() instanceof Target.Slots slots
                                ? found.countBelow(slots.range().focus() + offset)
                                : 0);
            }
            count += found.size();
        }
        return count;
    }

    private void select(long position) {
        long rank = Math.floorMod(position, Math.max(1, count()));
        for (Map.Entry<Heap, SlotSet> entry : matches.entrySet()) {
            if (rank < entry.getValue().size()) {
                selection.selectSlots(
                        entry.getKey(), SlotRange.of(entry.getValue().get(rank)));
                return;
            }
            rank -= entry.getValue().size();
        }
    }

    private void search() {
        matches.clear();
        hint = "";
        try {
            if (isActive()) {
                collect(SlotQuery.parse(text.get(), workspace.replay()));
            }
        } catch (BadValueException e) {
            hint = String.valueOf(e.getMessage());
        }
        found.set(matches);
    }

    private void collect(SlotQuery query) {
        for (Heap heap : workspace.replay().state().heaps()) {
            SlotSet found = query.matches(heap);
            if (found.size() > 0) {
                matches.put(heap, found);
            }
        }
    }
}
