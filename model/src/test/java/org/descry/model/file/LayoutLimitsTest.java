package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.descry.model.file.LayoutText.json;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Layout;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.text.ByteSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutLimitsTest {
    @Test
    void aFileTooLargeIsRefusedUnread(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("huge.json");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(LayoutLimits.FILE_BYTES + 1);
        }

        assertThatThrownBy(() -> LayoutReader.read(file)).hasMessage("A layout file is at most 4 GB.");
    }

    @Test
    void endlessCallsAreRefusedAtTheFirstTooMany() {
        byte[] head = json("{'descry': 1, 'api': 'D3D12', 'calls': [\n").getBytes(StandardCharsets.UTF_8);
        byte[] calls = json("{'call':'Draw'},\n").repeat(1000).getBytes(StandardCharsets.UTF_8);
        ByteSource endless = () -> new SequenceInputStream(Collections.enumeration(IntStream.range(0, 100_000)
                .mapToObj(i -> new ByteArrayInputStream(i == 0 ? head : calls))
                .toList()));

        assertThatThrownBy(() -> LayoutReader.read(endless))
                .hasMessage("Line 5000002: A layout holds at most 5,000,000 calls.");
    }

    @Test
    void deepNestingIsRefusedWithItsLine() {
        assertThatThrownBy(() -> LayoutReader.parse(json("{'calls':\n" + "[".repeat(100_000))))
                .hasMessage("Line 2: Lists and objects may be nested at most 64 deep.");
    }

    @Test
    void noFileIsWrittenThatCouldNotBeOpened() {
        Layout tooLong = Layout.empty(Api.D3D12)
                .withCalls(Collections.nCopies(LayoutLimits.CALLS + 1, Calls.release(Api.D3D12, "a")));

        assertThatThrownBy(() -> LayoutText.written(tooLong)).hasMessage(LayoutLimits.TOO_MANY_CALLS);
    }
}
