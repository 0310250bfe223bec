package org.descry.model.tools.edit;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final String LAYOUT = """
            {"descry": 1, "api": "D3D12", "calls": [
              {"call": "CreateDescriptorHeap", "name": "h", "desc": {"NumDescriptors": 4}},
              {"call": "CreateUnorderedAccessView", "dest": {"heap": "h", "index": 0},
               "desc": {"Format": "R32_UINT", "ViewDimension": "TEXTURE2D"}},
              {"call": "CreateCommittedResource", "name": "t",
               "desc": {"Dimension": "TEXTURE2D", "Width": 4, "Format": "R32_UINT", "Flags": 4}}]}""";

    @Test
    void aResourceMadeAfterTheViewThatNowUsesItMovesUp() throws UnreadableLayoutException {
        Replay replay = Session.emulate(LayoutReader.parse(LAYOUT)).replay();
        Step view = replay.steps().get(1);
        Call edited = view.call().with(Param.RESOURCE, "t");
        Placement placement = Placement.of(view);
        assertThat(replay.check(edited, placement.checkedAt(replay, edited))).isEmpty();

        int index = placement.finalIndex(replay, edited);
        replay.apply(placement.edit(replay, edited));

        assertThat(replay.calls().get(index)).isEqualTo(edited);
        assertThat(replay.scope().heap("h").at(0).state()).isEqualTo(SlotState.VALID);
    }

    @Test
    void editingOneSlotChecksNoOtherCall() throws UnreadableLayoutException {
        Replay replay = Session.emulate(LayoutReader.parse(LAYOUT)).replay();
        Step view = replay.steps().get(1);
        Step later = replay.steps().get(2);

        replay.apply(Placement.of(view).edit(replay, view.call().with(Param.DESC, null)));

        assertThat(replay.steps().get(2)).isSameAs(later);
        assertThat(replay.problems().steps()).containsExactly(view);
        assertThat(replay.scope().heap("h").count(SlotState.FAULTY)).isEqualTo(1);
    }
}
