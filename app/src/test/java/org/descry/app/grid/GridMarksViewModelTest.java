package org.descry.app.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.descry.app.picture.ColorBy;
import org.descry.app.picture.HeapContents;
import org.descry.app.picture.LegendEntry;
import org.descry.app.picture.OverlapMarks;
import org.descry.app.workspace.Pin;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.tools.query.SlotSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridMarksViewModelTest {
    @TempDir
    Path folder;

    private TestWorkspace test = new TestWorkspace();

    private GridMarksViewModel marks() {
        return new GridMarksViewModel(
                test.workspace, test.selection, new Settings(folder), new Pin(test.workspace, test.selection));
    }

    private OverlapMarks overlapsIn(GridMarksViewModel marks, String heap) {
        return marks.overlaps().getValue().apply(test.heap(heap));
    }

    private List<String> legend(GridMarksViewModel marks) {
        HeapContents contents = new HeapContents(
                test.selection.heap(), null, null, null, marks.coloring().getValue());
        return LegendEntry.of(contents, List.of(), OverlapMarks.NONE).stream()
                .map(LegendEntry::full)
                .toList();
    }

    @Test
    void theSlotsThatOverlapTheSelectedOneAreMarkedInEveryHeap() {
        test.append(
                TestWorkspace.heapCall("one", 4),
                TestWorkspace.heapCall("two", 4),
                TestWorkspace.bufferCall("a"),
                TestWorkspace.bufferCall("b"),
                TestWorkspace.viewCall("a", "one", 0),
                TestWorkspace.viewCall("b", "one", 1),
                TestWorkspace.viewCall("a", "one", 2),
                TestWorkspace.viewCall("a", "two", 3));
        GridMarksViewModel marks = marks();
        test.select("one", 0);
        assertThat(overlapsIn(marks, "one")).isEqualTo(new OverlapMarks(SlotSet.between(2, 3), 2, true));
        assertThat(overlapsIn(marks, "two").slots()).hasToString("3");

        test.append(TestWorkspace.viewCall("b", "one", 2));
        assertThat(overlapsIn(marks, "one").slots().size()).isZero();
        test.select("one", 3);
        assertThat(overlapsIn(marks, "two")).isEqualTo(OverlapMarks.NONE);
    }

    @Test
    void theChoiceOfColoursIsRemembered() {
        marks().colorByProperty().set(ColorBy.FORMAT);
        assertThat(marks().coloring().getValue().by()).isEqualTo(ColorBy.FORMAT);
    }

    @Test
    void anUnknownSettingMeansKind() throws IOException {
        Files.writeString(folder.resolve("settings.properties"), "colorBy=MOOD");
        assertThat(marks().colorByProperty().get()).isEqualTo(ColorBy.KIND);
    }

    @Test
    void aLargeHeapIsColouredInSlicesAndKeepsItsColoursThroughAnEdit() {
        test = TestWorkspace.withViews(TestWorkspace.LARGE);
        GridMarksViewModel marks = marks();
        marks.colorByProperty().set(ColorBy.LAST_WRITE);
        assertThat(legend(marks)).containsExactly("not coloured yet");
        test.settle();
        List<String> before = legend(marks);
        assertThat(before).hasSize(6);

        test.append(
                TestWorkspace.bufferCall("late"),
                TestWorkspace.viewCall("late", test.selection.heap().name(), 0));
        assertThat(legend(marks)).isEqualTo(before);
        test.settle();
        assertThat(legend(marks)).hasSize(6).isNotEqualTo(before);
    }

    @Test
    void aResourceKeepsItsColourWhenAViewBeforeItGoes() {
        test.append(
                TestWorkspace.heapCall("views", 4),
                TestWorkspace.bufferCall("a"),
                TestWorkspace.bufferCall("b"),
                TestWorkspace.viewCall("a", "views", 0),
                TestWorkspace.viewCall("b", "views", 1));
        test.select("views", 3);
        GridMarksViewModel marks = marks();
        marks.colorByProperty().set(ColorBy.RESOURCE);
        // The legend is in the order of the colours.
        assertThat(legend(marks)).containsExactly("a", "b");
        test.append(TestWorkspace.viewCall("b", "views", 0), TestWorkspace.viewCall("a", "views", 1));
        assertThat(legend(marks)).containsExactly("a", "b");
        marks.colorByProperty().set(ColorBy.FORMAT);
        marks.colorByProperty().set(ColorBy.RESOURCE);
        assertThat(legend(marks)).containsExactly("a", "b");
    }
}
