package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.model.file.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    private static final String LAYOUT = """
            {"descry": 1, "api": "D3D12", "calls": [
              {"call": "CreateDescriptorHeap", "name": "views", "desc": {"NumDescriptors": 4}},
              {"call": "CreateCommittedResource", "name": "b", "desc": {"Dimension": 1, "Width": 8192, "Flags": 4}},
              {"call": "CreateUnorderedAccessView", "resource": "b", "counter": "b", "dest": {"heap": "views", "index": 0},
               "desc": {"ViewDimension": "BUFFER", "Buffer": {"NumElements": 1, "StructureByteStride": 4,
                 "CounterOffsetInBytes": %s}}}]}
            """;

    @TempDir
    Path folder;

    private Path valid;
    private Path invalid;

    @BeforeEach
    void writeLayouts() throws IOException {
        valid = Files.writeString(folder.resolve("valid.json"), LAYOUT.formatted(4096));
        invalid = Files.writeString(folder.resolve("invalid.json"), LAYOUT.formatted(4));
    }

    @Test
    void sourceCodeAndLabsAreSentToTheirOwnCommands() throws IOException {
        Path code = Files.writeString(folder.resolve("a.cpp"), "int main() {}");
        Path lab = Files.writeString(folder.resolve("lab.json"), "{\"descryLab\": 1}");
        Invocation run = Invocation.of("check", code, lab);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("This is C++, not a layout. 'descry import'", "This is a lab, not a layout.");
    }

    @Test
    void aValidLayoutGetsOnlyASummary() {
        Invocation run = Invocation.of("check", valid);
        assertThat(run.status()).isZero();
        assertThat(run.lines()).containsExactly("Checked 3 calls in 1 file: 0 errors, 0 warnings.");
    }

    @Test
    void textGivesTheLineOfTheBlamedMemberAndTheFix() {
        Invocation run = Invocation.of("check", invalid, valid);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.lines().get(0)).startsWith(invalid + ":6: error: ").endsWith(" [uav.counter.alignment]");
        assertThat(run.lines()).anyMatch(line -> line.matches(" {4}fix: .* \\(Buffer.CounterOffsetInBytes = 4096\\)"));
        assertThat(run.lines()).endsWith("Checked 6 calls in 2 files: 1 error, 0 warnings.");
    }

    @Test
    void jsonGivesResultsAndTheResolvedView() {
        assertThat(Invocation.of("check", "--format", "json", valid).lines())
                .containsExactly("""
                        {"file":%s,"backend":"emulated",\
                        "device":{"name":"Emulated device","increments":[32,32,32,8]},"calls":[\
                        {"index":0,"call":"CreateDescriptorHeap","result":"S_OK","resolved":null,"diagnostics":[]},\
                        {"index":1,"call":"CreateCommittedResource","result":"S_OK","resolved":null,"diagnostics":[]},\
                        {"index":2,"call":"CreateUnorderedAccessView","result":null,"resolved":{"Format":"UNKNOWN",\
                        "ViewDimension":"BUFFER","Buffer":{"FirstElement":0,"NumElements":1,"StructureByteStride":4,\
                        "CounterOffsetInBytes":4096,"Flags":[]}},"diagnostics":[]}]}""".formatted(Json.line(valid.toString())));
    }

    @Test
    void jsonGivesDiagnosticsAndResolvesNoRejectedView() {
        assertThat(Invocation.of("check", "--format=json", invalid).out())
                .contains("""
                        "resolved":null,"diagnostics":[{"severity":"error","rule":"uav.counter.alignment",\
                        "field":"Buffer.CounterOffsetInBytes","messageId":""", "\"set\":{\"Buffer.CounterOffsetInBytes\":4096}");
    }

    @Test
    void unreadableFilesDoNotStopTheOthers() {
        Invocation run = Invocation.of("check", "--format", "json", "missing.json", "é\0", invalid);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.lines())
                .hasSize(3)
                .startsWith("{\"file\":\"missing.json\",\"unreadable\":\"There is no such file or folder.\"}");
        assertThat(run.lines().get(1)).contains("\\u00E9", "not a valid file name");
        assertThat(run.lines().get(2)).contains("uav.counter.alignment");
    }

    @Test
    void textGivesTheLineAtWhichAFileIsUnreadable() throws IOException {
        Files.writeString(invalid, LAYOUT.formatted("1.5"));
        assertThat(Invocation.of("check", invalid).lines())
                .containsExactly(
                        invalid + ":6: error: Buffer.CounterOffsetInBytes must be a whole number, not 1.5.",
                        "1 file could not be read.");
    }

    @Test
    void aNameCannotBreakALineOrSteerTheTerminal() throws IOException {
        Files.writeString(
                invalid, LAYOUT.formatted(4096).replace("\"resource\": \"b\"", "\"resource\": \"\\n\\u001b[2J\""));
        assertThat(Invocation.of("check", invalid).out())
                .contains("\\u000a\\u001b[2J")
                .doesNotContain("\033");
    }
}
