package org.descry.app.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignatureExportTest {
    @TempDir
    Path folder;

    @Test
    void bytecodeIsPassedAsAnArray() throws Exception {
        String code = Exports.cpp(signature("blob", "RFhCQwABAgMEBQYHCAkKC/8="), signature("other", "AA=="));
        assertThat(code)
                .containsSubsequence(
                        "const unsigned char blob[] = {",
                        "0x44, 0x58, 0x42, 0x43, 0x00,",
                        "0x0b,\n",
                        "0xff,\n",
                        "CreateRootSignature(0, blob, sizeof(blob), IID_PPV_ARGS(&blobRootSignature));");
        Gxx.compile(Api.D3D12, List.of(code), folder);
    }

    @Test
    void bytecodeThatIsNotBase64StaysNull() throws Exception {
        String code = Exports.cpp(signature("rs", "}; exit(1);"), signature("empty", ""));
        assertThat(code)
                .contains("not base64", "ID3D12RootSignature* rs = nullptr;")
                .doesNotContain("device->CreateRootSignature", "blob[]");
        Gxx.compile(Api.D3D12, List.of(code), folder);
    }

    private static String signature(String name, String bytecode) {
        return "{'call': 'CreateRootSignature', 'name': '%s', 'bytecode': '%s'}".formatted(name, bytecode);
    }
}
