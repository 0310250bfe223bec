package org.descry.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.descry.app.picture.Figures;
import org.descry.app.workspace.TestWorkspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String LAYOUT =
            "{\"descry\": 1, \"api\": \"D3D12\", \"calls\": [{\"call\": \"CreateDescriptorHeap\", \"name\": \"views\", \"desc\": {\"NumDescriptors\": 4}}]}";

    @TempDir
    Path folder;

    private Path layout;

    @BeforeEach
    void writeLayout() throws IOException {
        layout = Files.writeString(folder.resolve("a.json"), LAYOUT);
    }

    @Test
    void printsOrWritesTheSameText() {
        Invocation printed = Invocation.of("export", "--to", "cpp", layout);
        assertThat(printed.status()).isZero();
        assertThat(printed.out()).contains("desc.NumDescriptors = 4;");
        Path file = folder.resolve("a.cpp");
        assertThat(Invocation.of("export", "--to", "cpp", "-o", file, layout)).isEqualTo(new Invocation(0, "", ""));
        assertThat(file).hasContent(printed.out());
    }

    @Test
    void writesAPngToAFileOnly() throws IOException {
        Path file = folder.resolve("a.png");
        assertThat(Invocation.of("export", "--to", "png", "-o", file, layout)).isEqualTo(new Invocation(0, "", ""));
        assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(2240);
        assertRefused("needs a file", "--to", "png", layout);
        assertRefused("replace the input", "--to", "png", "-o", layout, layout);
        assertRefused("cannot be written", "--to", "png", "-o", folder.resolve("none/a.png"), layout);
    }

    @Test
    void tooManyHeapsForAPngStillMakeAnSvg() throws IOException {
        String heaps = IntStream.range(0, 200)
                .mapToObj(i -> TestWorkspace.heapCall("h" + i, 4))
                .collect(Collectors.joining(",", "{'descry': 1, 'api': 'D3D12', 'calls': [", "]}"));
        Files.writeString(layout, heaps.replace('\'', '"'));
        Path file = folder.resolve("a.png");
        assertRefused("Use SVG", "--to", "png", "-o", file, layout);
        assertThat(file).doesNotExist();
        assertThat(Figures.texts(Invocation.of("export", "--to", "svg", layout).out()))
                .contains("h199");
    }

    @Test
    void saysWhatCannotBeUsed() {
        assertRefused("no such file", "--to", "svg", folder.resolve("none.json"));
        assertRefused("--to", "--to", "pdf", layout);
        assertRefused("cannot be written", "--to", "csv", "-o", folder.resolve("none/a.csv"), layout);
        assertRefused("replace the input", "--to", "csv", "-o", layout, layout);
        assertThat(layout).hasContent(LAYOUT);
    }

    private static void assertRefused(String reason, Object... arguments) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of("export"), Stream.of(arguments)).toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(reason);
    }
}
