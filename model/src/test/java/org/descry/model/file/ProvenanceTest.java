package org.descry.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.descry.model.file.LayoutText.json;
import static org.descry.model.file.LayoutText.withCalls;
import static org.descry.model.file.LayoutText.written;

import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.Api;
import org.descry.model.exchange.report.TextReport;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Provenance;
import org.descry.model.replay.FixedCall;
import org.descry.model.replay.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvenanceTest {
    private static final String WHOLE =
            "{'file': 'Sim.cpp', 'line': 7, 'frame': 0, 'thread': 12, 'stack': ['Sim::Init', 'main']}";

    private static Layout releaseWith(String members) throws UnreadableLayoutException {
        return LayoutReader.parse(withCalls("{'call': 'Release', 'name': 'a', " + members + "}"));
    }

    @Test
    void itIsSavedButBackendsDoNotSeeIt() throws Exception {
        Layout layout = releaseWith("'source': " + WHOLE);

        assertThat(written(layout)).contains(json("'source': " + WHOLE));
        assertThat(layout.calls().get(0).toMap()).containsOnlyKeys("call", "name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'source': {'file': 'a.cpp', 'line': 7}, 'note': 'why';  a.cpp:7: why
            'source': {'line': 7, 'file': null};                    line 7
            'source': {'frame': 0, 'thread': 12};                   frame 0, thread 12
            'source': {}, 'note': 'why';                            why
            'source': null;                                         ``
            """)
    void theCaptionShowsWhatIsKnown(String members, String caption) throws Exception {
        assertThat(releaseWith(members).calls().get(0).caption()).isEqualTo(caption);
    }

    @Test
    void aPlaceInANoteStaysInTheNote() throws Exception {
        Layout layout = releaseWith("'note': 'Sim.cpp:7: a->Release();'");

        assertThat(layout.calls().get(0).caption()).isEqualTo("Sim.cpp:7: a->Release();");
        assertThat(written(layout)).contains("Sim.cpp:7: a->Release();").doesNotContain("source");
    }

    @Test
    void theTextReportShowsItWithItsStack() throws Exception {
        StringWriter out = new StringWriter();
        try (Session session = Session.emulate(releaseWith("'note': 'why', 'source': " + WHOLE))) {
            new TextReport(out).checked("a.json", session);
        }
        assertThat(out.toString().lines())
                .containsSequence("    note: Sim.cpp:7, frame 0, thread 12: why", "    at Sim::Init", "    at main");
    }

    @Test
    void aFixKeepsThatOfTheCallAndOfItsResource() throws Exception {
        Layout layout = LayoutReader.parse(withCalls("""
            {'call': 'CreateCommittedResource', 'name': 'b', 'desc': {'Dimension': 'BUFFER', 'Width': 64}, 'source': {'line': 1}},
            {'call': 'CreateDescriptorHeap', 'name': 'h', 'desc': {'NumDescriptors': 1}},
            {'call': 'CreateUnorderedAccessView', 'resource': 'b', 'dest': {'heap': 'h', 'index': 0}, 'source': {'line': 3},
             'desc': {'Format': 'R32_UINT', 'ViewDimension': 'BUFFER', 'Buffer': {'NumElements': 1}}}"""));
        try (Session session = Session.emulate(layout)) {
            FixedCall fixed = FixedCall.of(
                    layout.calls().get(2),
                    Fix.of("Grow the buffer", "resource.Width", 128L),
                    session.replay().state().scopeAt(2));

            assertThat(fixed.call().caption()).isEqualTo("line 3");
            assertThat(fixed.makers().get(0).caption()).isEqualTo("line 1");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'a.cpp:7';               source must be an object in { }
            {'flie': 'a'};           "flie" is not a member of a source. Did you mean "file"?
            {'line': 1, 'line': 2};  "line" is given twice
            {'line': 4294967296};    source.line:
            {'stack': 'main'};       source.stack must be a list
            {'stack': [1]};          Each item of source.stack must be a string
            {}, 'source': {};        "source" is given twice
            """)
    void aBadOneIsRefusedWithItsCause(String source, String reason) {
        assertThatThrownBy(() -> releaseWith("'source': " + source)).hasMessageContainingAll("Line ", reason);
    }

    @Test
    void aFileMayNotPassTheLimits() {
        assertThatThrownBy(() -> releaseWith("'source': {'file': '" + "x".repeat(4097) + "'}"))
                .hasMessageEndingWith("source.file may have at most 4,096 characters.");
        assertThatThrownBy(() -> releaseWith("'source': {'stack': [" + "'f', ".repeat(256) + "'main']}"))
                .hasMessageEndingWith("source.stack holds at most 256 entries.");
    }

    @Test
    void whatAnImporterFindsIsCutToTheLimits() throws Exception {
        String name = "x".repeat(5000);
        Provenance cut = new Provenance(name, 1L, -1L, 1L << 32, Collections.nCopies(300, name));
        Layout layout = Layout.empty(Api.D3D12)
                .withCalls(List.of(Calls.release(Api.D3D12, "a").withProvenance(cut)));

        assertThat(LayoutReader.parse(written(layout))).isEqualTo(layout);
        assertThat(cut.stackLines(2)).hasSize(3).endsWith("and 254 more callers");
    }
}
