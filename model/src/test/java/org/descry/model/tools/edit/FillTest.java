package org.descry.model.tools.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.rules.Scene;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.view.Footprint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FillTest {
    private static final String HEAP =
            "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 64}}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UAV | PER_MIP | 'Dimension': 3, 'Width': 64, 'Height': 64, 'MipLevels': 3, 'Format': 28 | 3
            UAV | PER_MIP | 'Dimension': 4, 'Width': 8, 'DepthOrArraySize': 8, 'MipLevels': 4, 'Format': 28 | 4
            SRV | PER_MIP | 'Dimension': 3, 'Width': 64, 'Height': 64, 'MipLevels': 0, 'Format': 28 | 5
            SRV | PER_SLICE | 'Dimension': 3, 'Width': 64, 'DepthOrArraySize': 4, 'Format': 28 | 4
            UAV | PER_CHUNK | 'Dimension': 1, 'Width': 1000 | 5
            CBV | PER_CHUNK | 'Dimension': 1, 'Width': 768 | 3
            SRV | NULLS | 'Dimension': 1, 'Width': 768 | 0
            """)
    void fiveSlotsGetValidDistinctViewsAndThenNulls(DescriptorKind kind, Fill fill, String resource, int views) {
        Replay replay =
                Scene.of(HEAP, Scene.resource("r", resource + ", 'Flags': 4")).replay();
        CallType type = Calls.of(Api.D3D12, CallType.Action.CREATE_DESCRIPTOR).stream()
                .filter(each -> each.kind() == kind)
                .findFirst()
                .orElseThrow();
        Resource viewed = replay.scope().resource("r");
        Call first = fill.first(
                StartingCalls.descriptor(type.call().with(Param.DEST, Handle.slot("views", 2)), "r", replay.scope()),
                viewed,
                5);
        fill.calls(first, replay.scope().resource(first.viewed()), 5).forEach(replay::append);

        Heap heap = replay.scope().heap("views");
        assertThat(replay.problems().steps()).isEmpty();
        assertThat(heap.nextUsed(0)).isEqualTo(2);
        assertThat(heap.count(SlotState.NULL)).isEqualTo(5 - views);
        assertThat(Descriptor.viewsOf(viewed).stream()
                        .map(view -> Footprint.of(view.call(), viewed, null))
                        .distinct())
                .hasSize(views);
    }
}
