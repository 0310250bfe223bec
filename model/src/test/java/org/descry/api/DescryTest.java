package org.descry.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DescryTest {
    private static final String LAYOUT = """
            {"descry": 1, "api": "D3D12", "calls": [
              {"call": "CreateDescriptorHeap", "name": "views", "desc": {"NumDescriptors": 4}},
              {"call": "CreateDescriptorHeap", "desc": {"Type": "RTV", "NumDescriptors": 2, "Flags": ["SHADER_VISIBLE"]}},
              {"call": "CreateCommittedResource", "name": "image",
               "desc": {"Dimension": "TEXTURE2D", "Width": 8, "Height": 8, "Format": "R32_FLOAT", "Flags": 4}},
              {"call": "CreateUnorderedAccessView", "resource": "image", "dest": {"heap": "views", "index": 0}},
              {"call": "Release", "name": "image"}]}
            """;

    @Test
    void eachCallOfAFileIsReported(@TempDir Path folder) throws Exception {
        List<CallReport> reports = Descry.check(Files.writeString(folder.resolve("a.json"), LAYOUT));
        assertThat(reports).extracting(CallReport::line).containsExactly(2, 3, 4, 6, 7);
        assertThat(reports).extracting(CallReport::result).containsExactly("S_OK", "E_INVALIDARG", "S_OK", null, null);
        assertThat(reports.get(4).call().toMap()).isEqualTo(Map.of("call", "Release", "name", "image"));
    }

    @Test
    void aDiagnosticBlamesAMemberAndOffersAFix() throws Exception {
        assertThat(Descry.checkJson(LAYOUT).get(1).diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.severity()).isEqualTo(Severity.ERROR);
                    assertThat(found.field()).isEqualTo("Flags");
                    assertThat(found.fixes().get(0).set()).containsOnlyKeys("Flags");
                });
    }

    @Test
    void aViewIsResolvedAgainstTheResourceAsItWasAtTheCall() throws Exception {
        assertThat(Descry.checkJson(LAYOUT).get(3).resolved())
                .containsEntry("Format", "R32_FLOAT")
                .containsEntry("Texture2D", Map.of("MipSlice", 0L, "PlaneSlice", 0L));
    }

    @Test
    void textThatIsNoLayoutIsRefusedWithItsLine() {
        assertThatThrownBy(() -> Descry.checkJson("\n[]"))
                .isInstanceOf(UnreadableLayoutException.class)
                .hasMessageStartingWith("Line 2: ");
    }
}
