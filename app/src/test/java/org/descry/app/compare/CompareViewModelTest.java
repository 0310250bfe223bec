package org.descry.app.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.FigureException;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.form.DraftViewModel;
import org.descry.app.form.InspectorViewModel;
import org.descry.app.picture.Figures;
import org.descry.app.workspace.Pin;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.replay.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareViewModelTest {
    private final TestWorkspace test = new TestWorkspace();
    private final Pin pin = new Pin(test.workspace, test.selection);
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});
    private final CompareViewModel model =
            new CompareViewModel(test.workspace, test.selection, pin, inspector.inspected());

    @BeforeEach
    void makeViews() {
        test.append(
                heapCall("views", 16),
                heapCall("more", 4),
                bufferCall("data"),
                bufferCall("other"),
                "{'call': 'CreateCommittedResource', 'name': 'maps', 'desc': {'Dimension': 'TEXTURE2D', 'Width': 64,"
                        + " 'Height': 64, 'MipLevels': 5, 'Format': 'R32_FLOAT', 'Flags': 4}}",
                uav(0, "'data'", buffer(0, 4)),
                uav(1, "'data'", buffer(2, 4)),
                uav(2, "'data'", buffer(4, 4)),
                uav(3, "null", buffer(0, 0)),
                uav(4, "'maps'", "null"),
                uav(5, "'maps'", "{'ViewDimension': 'TEXTURE2D'}"),
                uav(6, "'maps'", "{'ViewDimension': 'TEXTURE2D', 'Texture2D': {'MostDetailedMip': 0, 'MipLevels': -1}}")
                        .replace("UnorderedAccess", "ShaderResource"),
                uav(7, "'data'", "{'ViewDimension': 'BUFFER'}"),
                viewCall("other", "more", 0));
    }

    private static String buffer(int first, int count) {
        return "{'ViewDimension': 'BUFFER', 'Buffer': {'FirstElement': %d, 'NumElements': %d, 'StructureByteStride': 32}}"
                .formatted(first, count);
    }

    private static String uav(int slot, String resource, String desc) {
        return "{'call': 'CreateUnorderedAccessView', 'resource': %s, 'desc': %s, 'dest': {'heap': 'views', 'index': %d}}"
                .formatted(resource, desc, slot);
    }

    private void compare(long pinned, long selected) {
        test.select("views", pinned);
        pin.toggle();
        test.select("views", selected);
    }

    private String sentence() {
        return model.comparison().picture().sentence();
    }

    private List<String> rows(boolean differing) {
        return model.comparison().rows().stream()
                .filter(row -> row.differs() == differing)
                .map(row -> row.name() + ": " + row.first() + " | " + row.second())
                .toList();
    }

    private void replace(int index, Call call) {
        Call old = test.workspace.replay().calls().get(index);
        test.workspace.edit("Edit", new Edit(index, List.of(old), List.of(call)), () -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 1 | views[0] (A) and views[1] (B) overlap in bytes 64–127 of data.
            0 | 2 | do not overlap: they view different parts of data.
            0 | 4 | do not overlap: they view different resources.
            4 | 6 | overlap in mip 0 of maps.
            0 | 3 | do not overlap: a null descriptor views no resource.
            9 | 0 | do not overlap: an empty slot views nothing.
            0 | 7 | may or may not overlap: the desc of views[7] gives no range.
            7 | 3 | do not overlap: a null descriptor views no resource.
            """)
    void theSentenceSaysWhetherAndWhereTheyOverlap(long pinned, long selected, String words) {
        compare(pinned, selected);
        assertThat(sentence()).endsWith(words);
    }

    @Test
    void whatDiffersComesFirst() {
        compare(0, 1);
        assertThat(model.comparison().rows().get(0).name()).isEqualTo("FirstElement");
        assertThat(model.comparison().summary()).isEqualTo("1 difference");
        assertThat(rows(false))
                .contains("pResource: data | data", "pCounterResource: NULL | NULL", "NumElements: 4 | 4");
    }

    @Test
    void aDefaultViewEqualsTheDescThatItStandsFor() {
        compare(4, 5);
        assertThat(rows(true)).isEmpty();
        assertThat(rows(false)).contains("Format: R32_FLOAT (default) | R32_FLOAT (the resource's)");
    }

    @Test
    void anotherKindHasMembersOfItsOwn() {
        compare(5, 6);
        assertThat(rows(true)).startsWith("Kind: UAV | SRV").contains("MipSlice: 0 | —", "MipLevels: — | 5 (the rest)");
    }

    @Test
    void theDraftIsComparedAsItIsTyped() {
        compare(0, 2);
        DraftViewModel draft = inspector.draft();
        draft.set(draft.call().desc().type().member("Buffer.FirstElement"), 3);
        assertThat(sentence()).isEqualTo("views[0] (A) and draft views[2] (B) overlap in bytes 96–127 of data.");
    }

    @Test
    void thePinnedSlotIsComparedWithItsOwnDraft() {
        compare(0, 0);
        assertThat(sentence()).startsWith("views[0] is pinned.");
        DraftViewModel draft = inspector.draft();
        draft.set(draft.call().desc().type().member("Buffer.NumElements"), 2);
        assertThat(rows(true)).containsExactly("NumElements: 4 | 2");
    }

    @Test
    void twoSelectedSlotsNeedNoPin() {
        test.selection.selectSlots(test.heap("views"), new Target.Slots(SlotRange.of(2)).toggling(0));
        assertThat(model.comparison().names()).containsExactly("views[0]", "views[2]");
        assertThat(rows(true)).containsExactly("FirstElement: 0 | 4");
        DraftViewModel draft = inspector.draft();
        draft.set(draft.call().desc().type().member("Buffer.NumElements"), 2);
        assertThat(rows(false)).contains("NumElements: 2 | 2");
    }

    @Test
    void thePinReachesOtherHeaps() {
        compare(0, 1);
        test.select("more", 0);
        assertThat(model.comparison().names()).containsExactly("views[0]", "more[0]");
    }

    @Test
    void thePinFollowsEditsUndoAndHistory() {
        compare(8, 0);
        test.append(uav(8, "'data'", buffer(1, 1)));
        assertThat(sentence()).endsWith("bytes 32–63 of data.");
        Call heap = test.workspace.replay().calls().get(0);
        replace(0, heap.with(Param.DESC, heap.desc().with("NumDescriptors", 8)));
        assertThat(sentence()).isEqualTo("The pinned slot, views[8], does not exist at this point.");
        test.workspace.undo(edit -> {});
        assertThat(sentence()).endsWith("bytes 32–63 of data.");
        test.selection.showHistory(0);
        assertThat(sentence()).contains("does not exist");
        test.selection.showHistory(6);
        assertThat(rows(true)).startsWith("Kind: empty slot | UAV");
    }

    @Test
    void thePinFollowsARenamedHeapButNotTheNeighbourOfADeletedOne() {
        compare(0, 1);
        Call heap = test.workspace.replay().calls().get(0);
        replace(0, heap.with(heap.type().nameParam(), "renamed"));
        assertThat(pin.place().getValue()).isEqualTo(new Pin.Place(test.heap("renamed"), 0));
        test.workspace.edit(
                "Delete", new Edit(0, List.of(test.workspace.replay().calls().get(0)), List.of()), () -> {});
        assertThat(sentence()).isEqualTo("The pinned slot, renamed[0], does not exist at this point.");
    }

    @Test
    void anyTwoSlotsCanBeDrawnWithTheirSentence() throws FigureException, IOException {
        for (int pinned = 0; pinned < 9; pinned++) {
            compare(pinned, (pinned + 1) % 8);
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            FigureFormat.SVG
                    .render(model.comparison().picture().figure(1000, 200), ColorScheme.LIGHT)
                    .writeTo(svg);
            assertThat(svg.toString(StandardCharsets.UTF_8))
                    .contains(sentence().replace("–", "&#8211;") + "</text>")
                    .doesNotContain("NaN");
        }
    }

    @Test
    void theFigureHasTheTableAndSaysWhatKindEachViewIs() {
        compare(0, 6);
        assertThat(Figures.texts(ComparisonFigure.of(model.comparison(), 0, 0)))
                .contains(model.comparison().summary(), "structured buffer UAV", "Texture2D SRV")
                .containsSequence("≠ pResource", "data", "maps")
                .containsSequence("≠ MipLevels", "—", "5 (the rest)");
    }

    @Test
    void viewsWithoutFootprintsStillHaveATableToExport() {
        compare(9, 3);
        assertThat(Figures.texts(ComparisonFigure.of(model.comparison(), 0, 0)))
                .contains("empty slot", "null buffer UAV", "≠ Kind");
    }
}
