package org.descry.app.grid;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.descry.app.picture.ColorBy;
import org.descry.app.picture.Coloring;
import org.descry.app.picture.NamedShades;
import org.descry.app.picture.OverlapMarks;
import org.descry.app.workspace.Pin;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SelectionEvent;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.Overlaps;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** What every grid shares: the colours of the slots, the pin, and which slots overlap the selected one. */
public final class GridMarksViewModel {
    static final int MOST_OVERLAPS = 10_000;

    private static final String SETTING = "colorBy";
    /** In a layout with more calls, the search for overlaps waits until keys and edits pause. */
    private static final int MOST_CALLS_SEARCHED_AT_ONCE = 20_000;

    private static final Duration PAUSE = Duration.millis(250);

    private final Workspace workspace;
    private final Selection selection;
    private final Pin pin;
    private final ScanRunner colorRunner;
    private final ScanRunner overlapRunner;
    private final ObjectProperty<ColorBy> colorBy = new SimpleObjectProperty<>();
    private final ObjectProperty<Coloring> coloring = new SimpleObjectProperty<>(Coloring.BY_KIND);
    private final ObjectProperty<Function<Heap, OverlapMarks>> overlaps =
            new SimpleObjectProperty<>(GridMarksViewModel::noOverlaps);
    private final Map<ColorBy, NamedShades> given = new EnumMap<>(ColorBy.class);
    private @Nullable PauseTransition pause;

    public GridMarksViewModel(Workspace workspace, Selection selection, Settings settings, Pin pin) {
        this.pin = pin;
        this.workspace = workspace;
        this.selection = selection;
        colorRunner = workspace.timeSlices().newRunner();
        overlapRunner = workspace.timeSlices().newRunner();
        colorBy.set(settings.choice(SETTING, ColorBy.KIND));
        colorBy.addListener((property, old, now) -> {
            settings.put(SETTING, now.name());
            settings.save();
            recolor(true);
        });
        recolor(true);
        markOverlaps();
        selection.events().subscribe(event -> {
            if (event.isLoad()) {
                given.clear();
            }
            if (event.changesState()) {
                recolor(event.isLoad());
            }
            if (event.changesState() || event instanceof SelectionEvent.Moved) {
                markOverlaps();
            }
        });
    }

    public ObjectProperty<ColorBy> colorByProperty() {
        return colorBy;
    }

    ObservableValue<Pin.@Nullable Place> pinned() {
        return pin.place();
    }

    ObservableValue<Coloring> coloring() {
        return coloring;
    }

    ObservableValue<Function<Heap, OverlapMarks>> overlaps() {
        return overlaps;
    }

    /** After an edit the old colours stay until the new ones are known, so that a large heap does not flicker. */
    private void recolor(boolean afresh) {
        ColorBy by = colorBy.get();
        if (afresh) {
            colorRunner.cancel();
            coloring.set(Coloring.plain(by));
        }
        if (by.needsScan()) {
            NamedShades named = given.computeIfAbsent(by, unused -> new NamedShades());
            colorRunner.start(Coloring.of(by, workspace.replay().state().heaps(), named), coloring::set);
        }
    }

    private void markOverlaps() {
        overlapRunner.cancel();
        overlaps.set(GridMarksViewModel::noOverlaps);
        if (workspace.replay().steps().size() <= MOST_CALLS_SEARCHED_AT_ONCE) {
            findOverlaps();
            return;
        }
        if (pause == null) {
            pause = new PauseTransition(PAUSE);
            pause.setOnFinished(event -> findOverlaps());
        }
        pause.playFromStart();
    }

    private void findOverlaps() {
        Heap heap = selection.heap();
        SlotSet slots = selection.slots();
        if (heap != null && slots.size() == 1 && slots.get(0) < heap.size() && workspace.holds(heap)) {
            overlapRunner.start(
                    Overlaps.of(workspace.replay().state(), heap, slots.get(0), MOST_OVERLAPS),
                    found -> overlaps.set(byHeap(found)));
        }
    }

    private static OverlapMarks noOverlaps(Heap any) {
        return OverlapMarks.NONE;
    }

    private static Function<Heap, OverlapMarks> byHeap(List<Overlaps.Overlap> found) {
        Map<Heap, SlotSet.Builder> slots = new HashMap<>();
        for (Overlaps.Overlap overlap : found) {
            slots.computeIfAbsent(overlap.heap(), heap -> new SlotSet.Builder())
                    .add(overlap.slot(), overlap.slot() + 1);
        }
        boolean complete = found.size() < MOST_OVERLAPS;
        Map<Heap, OverlapMarks> marks = new HashMap<>();
        slots.forEach((heap, some) -> marks.put(heap, new OverlapMarks(some.build(), found.size(), complete)));
        OverlapMarks elsewhere = new OverlapMarks(SlotSet.NONE, found.size(), complete);
        return heap -> marks.getOrDefault(heap, elsewhere);
    }
}
