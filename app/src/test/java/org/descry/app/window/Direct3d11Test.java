package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class Direct3d11Test extends WindowTest {
    private Heap stage(PipelineStage which) {
        return replay().state().stage(which);
    }

    @Test
    void readingLumaWhileRenderingToChromaIsRefused() {
        openExample("video-conflict");
        press("Pixel SRVs");
        clickSlot(0);

        assertThat(stage(PipelineStage.PIXEL_SRVS).at(0).resource()).isNull();
        assertThat(showsText("Forced to NULL by call")).isTrue();
        assertThat(findingsAt("views"))
                .singleElement()
                .asString()
                .contains("luma (pixel SRV slot 0) and chroma (render target 0)");

        press("Views");
        clickSlot(1);
        assertThat(textAt("#footprintText")).contains("plane 1 (chroma)");
    }

    @Test
    void aCountedViewIsMadeBoundKeptAliveAndShownAsDirect3d12() {
        menu("_File", "New Direct3D 11 layout");
        press("#newResource");
        press("Buffer");
        press("#commit");
        clickSlot(0);
        press("APPEND");
        press("#commit");
        press("Compute UAVs");
        clickSlot(2);
        press("#commit");
        interact(() -> window.selection().selectCall(0));
        press("Release");
        assertThat(stage(PipelineStage.COMPUTE_UAVS).at(2).state()).isEqualTo(SlotState.VALID);
        assertThat(showsText("kept alive")).isTrue();

        interact(() -> window.selection().selectCall(1));
        press("Show as Direct3D 12");
        assertThat(showsText("The stride of 16 moves")).isTrue();
        answer("Open as a layout");
        answer("Don't save");
        assertThat(heap("views").at(0).counter().name()).isEqualTo("bufferCounter");
    }
}
