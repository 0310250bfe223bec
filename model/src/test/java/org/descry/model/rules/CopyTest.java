package org.descry.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.descry.model.state.slot.CopiedRun;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class CopyTest {
    private static final String STAGING =
            "{'call': 'CreateDescriptorHeap', 'name': 'staging', 'desc': {'NumDescriptors': 8}}";
    private static final String CBV =
            "{'call': 'CreateConstantBufferView', 'dest': {'heap': 'staging', 'index': 1}, 'desc': {'BufferLocation': {'resource': 'data'}, 'SizeInBytes': 256}}";

    private static String copy(String destinations, String sources) {
        return "{'call': 'CopyDescriptors', 'type': 0, 'destRanges': [%s], 'srcRanges': [%s]}"
                .formatted(destinations, sources);
    }

    private static String range(String heap, int first, int count) {
        return "{'start': {'heap': '%s', 'index': %d}, 'count': %d}".formatted(heap, first, count);
    }

    @Test
    void rangesMayBeCutDifferentlyAndTheCopyKeepsWhatItRead() {
        Scene scene = Scene.of(
                STAGING,
                Scene.HEAP,
                Scene.buffer("data", 256),
                CBV,
                copy(
                        range("views", 0, 1) + "," + range("views", 4, 3),
                        range("staging", 0, 2) + "," + range("staging", 1, 2)),
                "{'call': 'CreateConstantBufferView', 'dest': {'heap': 'staging', 'index': 1}}",
                "{'call': 'Release', 'name': 'data'}");
        Heap views = scene.replay().scope().heap("views");

        assertThat(scene.replay().problems().steps()).isEmpty();
        assertThat(LongStream.range(0, 8).filter(slot -> views.at(slot) != null))
                .containsExactly(4L, 5L);
        assertThat(views.count(SlotState.STALE)).isEqualTo(2);
        assertThat(((CopiedRun) views.writeAt(5)).sourceOf(5)).isEqualTo(1);
    }

    @Test
    void aFaultInAListBlamesTheListAndItsFixReplacesIt() {
        Scene scene = Scene.of(
                STAGING, Scene.HEAP, copy(range("views", 0, 1) + "," + range("views", 7, 2), range("staging", 0, 3)));

        assertThat(scene.blamed()).containsExactly("copy.range destRanges");
        assertThat(scene.fixes(scene.findings().get(0)))
                .isNotEmpty()
                .allSatisfy(fix -> assertThat(scene.with(fix).findings()).isEmpty());
    }
}
