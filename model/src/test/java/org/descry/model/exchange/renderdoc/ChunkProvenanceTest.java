package org.descry.model.exchange.renderdoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.model.exchange.renderdoc.Exports.chunk;
import static org.descry.model.exchange.renderdoc.Exports.export;
import static org.descry.model.exchange.renderdoc.Exports.handle;
import static org.descry.model.exchange.renderdoc.Exports.heap;
import static org.descry.model.exchange.renderdoc.Exports.initial;
import static org.descry.model.exchange.renderdoc.Exports.uav;

import java.io.IOException;
import org.descry.model.exchange.Source;
import org.descry.model.layout.Call;
import org.descry.model.replay.Progress;
import org.junit.jupiter.api.Test;

class ChunkProvenanceTest {
    private static String on(String thread, String chunk) {
        return chunk.replace("\n", "").replace("<chunk ", "<chunk threadID=\"" + thread + "\" ") + "\n";
    }

    @Test
    void aCallHasTheLineAndThreadOfItsChunk() throws IOException {
        String write = chunk("ID3D12Device::CreateUnorderedAccessView", uav("desc", 9, 0, 1), handle("dst", 1, 1));
        String xml = export(
                "D3D12",
                on("12", heap(1, 0, 8, true)),
                on("13", initial(1, uav(null, 9, 0, 1))),
                on("14", write),
                on("none", write));

        assertThat(new RenderDocImporter()
                        .read(Source.of("f.xml", xml), Progress.NONE)
                        .layout()
                        .calls())
                .map(Call::caption)
                .containsExactly("not in capture", "f.xml:7, thread 12", "f.xml:8", "f.xml:9, thread 14", "f.xml:10");
    }
}
