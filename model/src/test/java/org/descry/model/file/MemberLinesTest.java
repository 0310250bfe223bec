package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Param;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemberLinesTest {
    private static final String LAYOUT = LayoutText.withCalls("""
            {'call': 'Release', 'name': 'skipped'},
            {'call': 'CreateUnorderedAccessView',
             'resource': 'b',
             'desc': {
               'Buffer': {'Flags': ['RAW'],
                 'NumElements': 1}},
             'dest': {'heap': 'h',
               'index': 0}},
            {'call': 'Release',
             'name': 'b'}""");

    @TempDir
    Path folder;

    @Test
    void aMemberIsOnItsOwnLineOrOnThatOfWhatSurroundsIt() throws Exception {
        Path file = Files.writeString(folder.resolve("a.json"), LAYOUT);
        List<Call> calls = LayoutReader.read(file).calls();
        try (MemberLines lines = new MemberLines(file)) {
            assertThat(Stream.of(
                                    "Buffer.NumElements",
                                    "Buffer.FirstElement",
                                    "Format",
                                    "dest.index",
                                    "resource.Flags",
                                    "counter",
                                    null)
                            .map(field -> lines.lineOf(1, calls.get(1), field == null ? null : FieldPath.parse(field))))
                    .containsExactly(7, 6, 5, 9, 4, 3, 3);
            assertThat(lines.lineOf(2, calls.get(2), FieldPath.of(Param.NAME))).isEqualTo(11);
        }
    }

    @Test
    void theCallsOwnLineServesOnceTheFileHasChanged() throws Exception {
        Path file = Files.writeString(folder.resolve("a.json"), LAYOUT.substring(0, 130));
        try (MemberLines lines = new MemberLines(file)) {
            assertThat(lines.lineOf(2, LayoutReader.parse(LAYOUT).calls().get(2), FieldPath.of(Param.NAME)))
                    .isEqualTo(10);
        }
    }
}
