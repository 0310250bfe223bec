package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.descry.app.NativeDevice;
import org.descry.model.backend.BackendChoice;
import org.junit.jupiter.api.Test;

class BackendTest extends WindowTest {
    private static final String HEAP =
            "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8}}";
    private static final String BUFFER =
            "{'call': 'CreateCommittedResource', 'name': 'b', 'desc': {'Dimension': 'BUFFER', 'Width': 256, 'Flags': 4}}";

    @Test
    void switchCommitVerifyAndCommitAnyway() throws IOException {
        String device = NativeDevice.require();
        openCalls(HEAP, BUFFER);
        press("#backend");
        press("Native: " + device);
        assertThat(textAt("#device")).isEqualTo("Device: " + device);

        clickSlot(1);
        press("Typed");
        enter("Buffer.FirstElement", "8");
        enter("Buffer.NumElements", "16");
        press("#commit");
        press("#verify");
        assertThat(textAt("#deviceVerdict")).startsWith("Match. The device wrote bytes 32 to 95.");

        enter("Buffer.NumElements", "57");
        assertThat(textAt("#deviceVerdict")).isEmpty();
        press("#commitAnyway");
        assertThat(heap("views").at(1).step().findings())
                .anyMatch(found -> found.rule().id().startsWith("native."));
        press("Backend log");
        assertThat(showsText("4 calls sent to " + device)).isTrue();
    }

    @Test
    void aBackendThatCannotLoadSaysWhyAndTheEmulatedOneGoesOn() throws Exception {
        BackendChoice absent = BackendChoice.named(BackendChoice.NATIVE, Map.of("library", "no-such-d3d12"), false);
        interact(() -> window.backends().start(absent, () -> {}));
        settle();
        assertThat(showsText("no-such-d3d12 cannot be loaded")).isTrue();
        answer("Close");
        press("#backend");
        assertThat(showsText("Native is unavailable")).isTrue();
        assertThat(textAt("#backend")).isEqualTo("Backend: Emulated");
    }
}
