package org.descry.app.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.descry.app.picture.Coloring;
import org.descry.app.picture.HeapContents;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.Test;

class SlotsInFlightTest {
    private final TestWorkspace ring = TestWorkspace.withRing();

    private List<Long> inFlightAfter(int calls) {
        ring.selection.showHistory(calls);
        SlotsInFlight slots = SlotsInFlight.of(ring.workspace.replay(), ring.heap("ring"));
        return LongStream.range(0, 8).filter(slots.slots()::contains).boxed().toList();
    }

    @Test
    void slotsAreInFlightFromTheSubmissionToTheWait() {
        assertThat(inFlightAfter(22)).containsExactly(0L, 1L);
        assertThat(inFlightAfter(34)).containsExactly(0L, 1L, 2L, 3L);
        assertThat(inFlightAfter(35)).containsExactly(2L, 3L);
    }

    @Test
    void aLayoutWithoutQueuesHasNothingToMark() {
        TestWorkspace plain = TestWorkspace.withViews(4);

        assertThat(SlotsInFlight.of(plain.workspace.replay(), plain.selection.heap()))
                .isNull();
    }

    @Test
    void theRunsOfALargeHeapAreTheSlotsThatHaveAReader() {
        TestWorkspace test = new TestWorkspace();
        String table =
                "{'call': 'SetComputeRootDescriptorTable', 'list': 'l', 'parameter': %d, 'base': {'heap': 'h', 'index': %d}}";
        test.append(
                "{'call': 'CreateDescriptorHeap', 'name': 'h', 'desc': {'NumDescriptors': 20000, 'Flags': 1}}",
                "{'call': 'CreateRootSignature', 'name': 'r', 'hlsl': 'DescriptorTable(SRV(t0, numDescriptors=9000)), DescriptorTable(UAV(u0))'}",
                "{'call': 'CreateCommandQueue', 'name': 'q'}",
                "{'call': 'CreateCommandList', 'name': 'l'}",
                "{'call': 'SetDescriptorHeaps', 'list': 'l', 'heaps': ['h']}",
                "{'call': 'SetComputeRootSignature', 'list': 'l', 'rootSignature': 'r'}",
                table.formatted(0, 63),
                table.formatted(1, 5000),
                table.formatted(1, 19_999),
                "{'call': 'Close', 'list': 'l'}",
                "{'call': 'ExecuteCommandLists', 'queue': 'q', 'lists': ['l']}");
        SlotsInFlight slots = SlotsInFlight.of(test.workspace.replay(), test.heap("h"));

        assertThat(slots.slots().startsOfRuns()).containsExactly(63L, 19_999L);
        assertThat(slots.slots().size()).isEqualTo(9001);
        assertThat(LongStream.range(0, 20_000))
                .allMatch(slot ->
                        slots.slots().contains(slot) != slots.describe(slot).isEmpty());
        assertThat(slots.describe(63)).startsWith("on \"q\", with no Signal after it.");
    }

    @Test
    void aSlotThatIsOnlyWrittenTooEarlyIsNotCalledFaulty() {
        Heap heap = ring.heap("ring");

        assertThat(SlotText.summary(heap, 2)).isEqualTo("Slot 2: SRV of photo3, valid but written too early");
        assertThat(new HeapContents(
                                heap,
                                null,
                                null,
                                SlotsInFlight.of(ring.workspace.replay(), heap).slots(),
                                Coloring.BY_KIND)
                        .countTooEarly())
                .isOne();
    }
}
