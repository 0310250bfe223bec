package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceOptionTest {
    @TempDir
    Path folder;

    private Path layout() throws IOException {
        String json =
                "{'descry': 1, 'api': 'D3D12', 'calls': [{'call': 'CreateDescriptorHeap', 'name': 'big', 'desc': {'NumDescriptors': 2000000, 'Flags': 1}}]}";
        return Files.writeString(folder.resolve("big.json"), json.replace('\'', '"'));
    }

    @Test
    void thePresetReplacesTheLayoutsDevice() throws IOException {
        assertThat(Invocation.of("check", layout()).status()).isEqualTo(1);
        assertThat(Invocation.of("check", "--device", "amd", layout()).status()).isZero();
    }

    @Test
    void anUnknownPresetListsTheKnown() throws IOException {
        Invocation run = Invocation.of("check", "--device", "voodoo", layout());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("\"voodoo\"", "tier1", "warp");
    }

    @Test
    void aPresetNeedsTheEmulatedBackend() throws IOException {
        Invocation run = Invocation.of("check", "--backend", "native", "--device", "amd", layout());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("emulated backend");
    }
}
