package org.descry.model.exchange.renderdoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.lang.hlsl.MangledText;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.rules.Scene;
import org.descry.model.state.object.Step;

class MangledExportTest {
    private static final List<String> EXPORTS = List.of(RenderDocImporterTest.FRAME, RenderDocImporterTest.DIRECT3D11);
    private static final List<String> NUMBERS =
            List.of("0", "1", "2", "10", "4097", "65536", "4294967295", "18446744073709551615", "-1", "");

    @Property(tries = 400, seed = "7")
    void damagedTextGivesALayoutOrALocatedMessage(@ForAll long seed) throws Exception {
        check(MangledText.of(seed, EXPORTS));
    }

    /** Most of these stay well-formed, and so reach the readers of the chunks. */
    @Property(tries = 600, seed = "8")
    void damagedElementsGiveALayoutOrALocatedMessage(@ForAll long seed) throws Exception {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> lines = new ArrayList<>(
                EXPORTS.get(random.nextInt(EXPORTS.size())).lines().toList());
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(lines.size());
            String changed = random.nextInt(4) == 0
                    ? lines.get(at).replaceFirst("<.*</.*", "")
                    : lines.get(at).replaceFirst(">\\d+<", ">" + NUMBERS.get(random.nextInt(NUMBERS.size())) + "<");
            lines.set(at, changed);
        }
        check(String.join("\n", lines));
    }

    private static void check(String xml) throws IOException, UnreadableLayoutException {
        Path file = Files.writeString(Files.createTempFile("mangled", ".xml"), xml);
        Layout layout;
        try {
            layout = Exports.read(file, Progress.NONE).layout();
        } catch (IOException e) {
            assertThat(e.getMessage()).matches("Line [1-9]\\d*: .+").doesNotContain("Exception");
            return;
        } finally {
            Files.delete(file);
        }
        StringWriter json = new StringWriter();
        LayoutWriter.write(layout, json);
        assertThat(LayoutReader.parse(json.toString())).isEqualTo(layout);
        assertThat(new Scene(layout).steps())
                .flatMap(Step::findings)
                .noneMatch(found -> found.rule().id().equals("name.unknown"));
    }
}
