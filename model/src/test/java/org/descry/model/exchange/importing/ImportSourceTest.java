package org.descry.model.exchange.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.descry.model.d3d.descs.Api;
import org.descry.model.replay.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportSourceTest {
    private static final String EXPORT = "<rdc><header><driver>D3D11</driver></header><chunks></chunks></rdc>";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "LAYOUT|  { \"descry\": 1 }",
                "CPP|{ D3D12_SAMPLER_DESC desc = {}; }",
                "CPP|Texture2D texture; device->CreateSampler(&desc, handle);",
                "HLSL|Texture2D albedo; // D3D12_FILTER_ANISOTROPIC",
                "MESSAGE|D3D11 WARNING: ID3D11DeviceContext::Draw: Oh.",
                "RENDERDOC|<?xml version=\"1.0\"?>",
                "UNKNOWN|hello"
            })
    void textIsKnownByWhatItHolds(SourceKind kind, String text) {
        assertThat(SourceKind.of(text)).isEqualTo(kind);
    }

    @Test
    void aPastedExportIsRead() throws IOException {
        assertThat(ImportSource.of("pasted", "\n<?xml version=\"1.0\"?>" + EXPORT)
                        .read(Map.of(), Progress.NONE)
                        .layout()
                        .api())
                .isEqualTo(Api.D3D11);
    }

    @Test
    void progressCanCancelAnExport() {
        assertThatThrownBy(() -> ImportSource.of("pasted", EXPORT).read(Map.of(), (done, total) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
