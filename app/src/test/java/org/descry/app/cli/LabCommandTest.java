package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Layout;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.LabDraft;
import org.descry.model.tools.lab.Labs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LabCommandTest {
    @TempDir
    Path folder;

    @Test
    void listsEachLabWithItsIdFirst() {
        assertThat(Invocation.of("lab", "list").lines().stream().map(line -> line.substring(0, line.indexOf(' '))))
                .startsWith("first-heap", "handle-arithmetic", "buffer-views")
                .hasSameSizeAs(Labs.builtIn());
    }

    @Test
    void printsEachStarterAsALayout() throws UnreadableLayoutException {
        for (Lab lab : Labs.builtIn()) {
            assertThat(LayoutReader.parse(
                                    Invocation.of("lab", "start", lab.id()).out())
                            .calls())
                    .hasSameSizeAs(lab.starter().calls());
        }
    }

    @Test
    void gradesEverySubmissionAgainstALabFile() throws Exception {
        Layout solved = LayoutReader.parse("""
            {"descry": 1, "api": "D3D12", "calls": [
              {"call": "CreateDescriptorHeap", "name": "views", "desc": {"Type": "CBV_SRV_UAV", "NumDescriptors": 8}},
              {"call": "CreateUnorderedAccessView", "dest": {"heap": "views", "index": 1}, "desc": {"Format": "R32_UINT", "ViewDimension": "BUFFER"}}]}
            """);
        Path lab = Files.writeString(folder.resolve("lab.json"), LabDraft.of(solved, "Mine"));
        Path good = folder.resolve("good.json");
        LayoutWriter.save(solved, good);
        Path lazy = Files.writeString(
                folder.resolve("lazy.json"), Invocation.of("lab", "start", lab).out());
        Path broken = Files.writeString(folder.resolve("broken.json"), "{\n\"descry\": ");

        Invocation run = Invocation.of("lab", "grade", lab, broken, "=1+1.json", lazy, good);

        assertThat(run.status()).isZero();
        assertThat(run.lines()).hasSize(5).startsWith("file,score,missed").endsWith(good + ",100,");
        assertThat(run.lines().get(1)).startsWith(broken + ",0,").contains("Unreadable: Line 2");
        assertThat(run.lines().get(2)).startsWith("'=1+1.json,0,").contains("no such file");
        assertThat(run.lines().get(3)).matches(".*lazy\\.json,\\d\\d?,.+");
    }

    @Test
    void anUnknownLabGetsTheNearestId() {
        Invocation run = Invocation.of("lab", "grade", "frist-heap", "a.json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Did you mean \"first-heap\"?");
    }

    @Test
    void anUnreadableLabIsRefusedWithItsName() throws IOException {
        Invocation run = Invocation.of("lab", "start", Files.writeString(folder.resolve("bad.json"), "{\n]"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.json");
    }

    @Test
    void missingArgumentsAreUsageErrors() {
        assertThat(Invocation.of("lab").status()).isEqualTo(2);
        assertThat(Invocation.of("lab", "grade", "first-heap").err()).contains("FILE");
    }
}
