package org.descry.app.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.rules.RuleCatalogue;
import org.descry.model.rules.RuleExample;
import org.descry.model.rules.common.Topic;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.Test;

class GridFigureTest {
    private static List<String> texts(long slots, int used, double scroll) {
        Replay replay = Figures.replay(
                TestWorkspace.heapCall("views", (int) slots),
                TestWorkspace.bufferCall("a"),
                TestWorkspace.viewCall("a", "views", used));
        HeapContents contents = Figures.contents(replay, "views", ColorBy.KIND);
        GridGeometry screen = new GridGeometry(slots, 8, 60, 640, 100, 54, scroll, 0);
        return Figures.texts(GridFigure.of(List.of(new GridFigure.Part(new GridPicture(contents, null), screen))));
    }

    @Test
    void aShortHeapIsDrawnWholeWhereverItIsScrolled() {
        assertThat(texts(64, 62, 200)).contains("views", "1", "63").noneMatch(text -> text.contains("empty"));
    }

    @Test
    void theEmptyRowsAtTheEndGiveWayToDetailedCells() {
        assertThat(texts(64, 2, 0))
                .contains("3", "structured, stride 32", "8 × 32 bytes", "Slots 4–63 are empty.")
                .doesNotContain("4");
    }

    @Test
    void aTallHeapGivesTheRowsInViewAndSaysWhich() {
        assertThat(texts(1_000_000, 0, 54 * 100 + 20))
                .contains("801", "823")
                .doesNotContain("799", "824")
                .anyMatch(text -> text.startsWith("Slots 800 to 823 · "));
    }

    @Test
    void everyMistakeThatARuleKnowsCanBeDrawn() {
        for (Topic topic : RuleCatalogue.checked()) {
            RuleExample.of(topic).forEach((rule, example) -> {
                Replay replay = Session.emulate(example.layout()).replay();
                assertThat(Figures.texts(LayoutFigure.of(replay, Progress.NONE)))
                        .as(rule)
                        .containsAll(replay.state().heaps().stream()
                                .filter(heap -> heap.used() > 0)
                                .map(Heap::name)
                                .toList());
            });
        }
    }

    @Test
    void theFigureOfALayoutHasTheTablesOfItsLastDispatch() {
        String table =
                "{'call': 'SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'views', 'index': %d}}";
        String dispatch = "{'call': 'Dispatch', 'hlsl': 'RWStructuredBuffer<float> %s : register(u0);'}";
        Replay replay = Figures.replay(
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 1000, 'Flags': 1}}",
                "{'call': 'CreateRootSignature', 'name': 'r', 'hlsl': 'DescriptorTable(UAV(u0), SRV(t0, numDescriptors=50))'}",
                TestWorkspace.bufferCall("a"),
                TestWorkspace.viewCall("a", "views", 100),
                "{'call': 'SetDescriptorHeaps', 'heaps': ['views']}",
                "{'call': 'SetComputeRootSignature', 'rootSignature': 'r'}",
                table.formatted(0),
                dispatch.formatted("early"),
                table.formatted(100),
                dispatch.formatted("late"));
        assertThat(Figures.texts(LayoutFigure.of(replay, Progress.NONE)))
                .contains("u0 late", "t0 to t49", "0–99", "101–150", "151–999")
                .doesNotContain("u0 early");
    }
}
