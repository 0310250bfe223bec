package org.descry.app.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.FigureException;
import org.descry.app.drawing.ImageSurface;
import org.descry.app.drawing.SvgSurface;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.replay.Replay;
import org.descry.model.tools.query.SlotSet;
import org.junit.jupiter.api.Test;

class ColoringTest {
    private static final ColorScheme LIGHT = ColorScheme.LIGHT;

    private static List<String> legend(HeapContents contents, HeapContents... beside) {
        return LegendEntry.of(contents, List.of(beside), OverlapMarks.NONE).stream()
                .map(LegendEntry::full)
                .toList();
    }

    private static Bitmap drawn(HeapContents contents, long columns, double rowHeight) throws FigureException {
        GridGeometry geometry = new GridGeometry(contents.heap().size(), columns, 0, 256, 200, rowHeight, 0, 0);
        return ImageSurface.render(
                Figure.of(
                        "grid", 256, 200, on -> new GridPicture(contents, null).paint(on, geometry, new SlotRaster())),
                LIGHT);
    }

    @Test
    void theLegendListsOnlyWhatTheHeapHas() {
        Replay mips = Figures.example("mip-generation");
        assertThat(legend(Figures.contents(mips, "views", ColorBy.KIND)))
                .containsExactly("UAV: unordered access view", "3 null");
        assertThat(legend(Figures.contents(mips, "views", ColorBy.RESOURCE)))
                .containsExactly("no resource", "albedo", "luminance", "3 null");
        assertThat(legend(Figures.contents(mips, "views", ColorBy.FORMAT)))
                .containsExactly("R8G8B8A8_UNORM", "R16_FLOAT", "3 null");
        assertThat(legend(Figures.contents(mips, "views", ColorBy.STATE))).containsExactly("10 valid", "3 null");
        assertThat(legend(Figures.contents(mips, "views", ColorBy.LAST_WRITE)))
                .containsExactly("call 3", "calls 4–6", "calls 7–9", "calls 10–12", "calls 13–15", "3 null");
    }

    @Test
    void aResourceHasOneColourInEveryHeap() {
        Replay replay = Figures.replay(
                TestWorkspace.heapCall("one", 2),
                TestWorkspace.heapCall("two", 2),
                TestWorkspace.bufferCall("a"),
                TestWorkspace.bufferCall("b"),
                TestWorkspace.viewCall("a", "one", 0),
                TestWorkspace.viewCall("b", "one", 1),
                TestWorkspace.viewCall("b", "two", 0));
        HeapContents one = Figures.contents(replay, "one", ColorBy.RESOURCE);
        HeapContents two = Figures.contents(replay, "two", ColorBy.RESOURCE);
        assertThat(two.shade(0, 1)).isEqualTo(one.shade(1, 2)).isNotEqualTo(one.shade(0, 1));
        assertThat(legend(two, one)).containsExactly("b", "a");
    }

    @Test
    void moreResourcesThanColoursAreSaidToRepeatThem() {
        List<String> calls = new ArrayList<>(List.of(TestWorkspace.heapCall("views", 12)));
        for (int i = 0; i < 12; i++) {
            calls.addAll(List.of(TestWorkspace.bufferCall("b" + i), TestWorkspace.viewCall("b" + i, "views", i)));
        }
        assertThat(legend(Figures.contents(Figures.replay(calls.toArray(String[]::new)), "views", ColorBy.RESOURCE)))
                .hasSize(Coloring.SHADES + 1)
                .endsWith("b9", "others repeat these colours");
    }

    @Test
    void pixelsTakeTheColourOfTheirResource() throws FigureException {
        Replay replay = Figures.replay(
                TestWorkspace.heapCall("views", 100_000),
                TestWorkspace.bufferCall("a"),
                TestWorkspace.bufferCall("b"),
                TestWorkspace.viewCall("a", "views", 7),
                TestWorkspace.viewCall("b", "views", 70_001));
        HeapContents contents = Figures.contents(replay, "views", ColorBy.RESOURCE);
        Bitmap drawn = drawn(contents, 1024, 2);
        assertThat(Figures.pixelsOf(drawn, contents.coloring().color(LIGHT, 1))).isPositive();
        assertThat(Figures.pixelsOf(drawn, contents.coloring().color(LIGHT, 2))).isPositive();
    }

    @Test
    void aFaultKeepsItsGlyphInEveryModeAndAtEveryZoom() {
        Replay mistakes = Figures.example("mistakes");
        for (ColorBy by : ColorBy.values()) {
            HeapContents contents = Figures.contents(mistakes, "views", by);
            for (int columns : List.of(4, 8, 16, 64)) {
                GridGeometry geometry = new GridGeometry(16, columns, 0, 256, 400, 54, 0, 0);
                Figure grid = Figure.of(
                        "grid", 256, 400, on -> new GridPicture(contents, null).paint(on, geometry, new SlotRaster()));
                assertThat(SvgSurface.render(grid, LIGHT)).contains("width='12' height='12' rx='6' fill='#cf222e'");
            }
        }
    }

    @Test
    void aNarrowLegendGivesUpWordsAndThenColoursButKeepsItsMarks() {
        HeapContents contents = Figures.contents(Figures.example("mip-generation"), "views", ColorBy.RESOURCE);
        LegendPainter legend = new LegendPainter(LegendEntry.of(contents, List.of(), OverlapMarks.NONE));
        assertThat(Figures.texts(Figure.of("legend", 220, 24, on -> legend.paintLine(on, 0, 12, 220))))
                .containsExactly("no resource", "and more", "3 null");
    }

    @Test
    void aNewNameTakesAColourThatNoneOfThoseInUseHas() {
        NamedShades named = new NamedShades();
        int kept = named.of("kept");
        for (int renamed = 0; renamed < 3 * Coloring.SHADES; renamed++) {
            assertThat(named.of("name" + renamed)).isNotEqualTo(kept);
            assertThat(named.of("kept")).isEqualTo(kept);
        }
    }

    @Test
    void aShortLegendStillSaysWhatIsOverlapped() {
        HeapContents contents = Figures.contents(Figures.example("culling"), "views", ColorBy.KIND);
        OverlapMarks one = new OverlapMarks(SlotSet.between(1, 2), 1, true);
        LegendPainter legend = new LegendPainter(LegendEntry.of(contents, List.of(), one));
        assertThat(Figures.texts(Figure.of("legend", 220, 24, on -> legend.paintLine(on, 0, 12, 220))))
                .contains("overlaps selection");
    }
}
