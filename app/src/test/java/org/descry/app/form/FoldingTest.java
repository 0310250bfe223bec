package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.List;
import org.descry.app.examples.Example;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Calls;
import org.descry.model.layout.FieldPath;
import org.descry.model.replay.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FoldingTest {
    private static final Member STRIDE = Views12.UAV.struct().member("Buffer.StructureByteStride");
    private static final Member OFFSET = Views12.UAV.struct().member("Buffer.CounterOffsetInBytes");

    private final TestWorkspace test = new TestWorkspace();
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});
    private final Folding folding = new Folding();

    @BeforeEach
    void selectAStructuredView() {
        test.append(heapCall("a", 8), bufferCall("data"), viewCall("data", "a", 0));
        test.select("a", 0);
    }

    private List<String> shown(boolean typing) {
        return folding.arrange(inspector.draft(), null, typing).shown().stream()
                .map(Row::label)
                .toList();
    }

    @Test
    void membersThatDoNotApplyAreFoldedUntilAskedFor() {
        assertThat(shown(false)).endsWith("Flags", "StructureByteStride", "counter");
        inspector.draft().setBufferKind(BufferKind.TYPED);
        assertThat(shown(false)).endsWith("NumElements", "Flags");
        folding.setUnfolded(true);
        assertThat(shown(false)).endsWith("Flags", "StructureByteStride", "counter", "CounterOffsetInBytes");
    }

    @Test
    void aMemberWithAValueOrAFindingShowsAfterAllTheOthers() {
        inspector.draft().setBufferKind(BufferKind.TYPED);
        inspector.draft().set(OFFSET, 4096);
        assertThat(shown(false)).endsWith("Flags", "CounterOffsetInBytes");
        inspector.draft().reject(FieldPath.of(STRIDE), "No number.");
        assertThat(shown(true)).endsWith("Flags", "CounterOffsetInBytes", "StructureByteStride");
    }

    @Test
    void aBufferSrvFoldsItsDefaultMapping() {
        inspector.draft().setKind(Calls.CREATE_SRV);
        assertThat(shown(false)).contains("NumElements").doesNotContain("Shader4ComponentMapping");
    }

    @Test
    void noRowGoesWhileAValueIsTyped() {
        inspector.draft().setBufferKind(BufferKind.TYPED);
        inspector.draft().set(STRIDE, 4);
        List<String> before = shown(true);
        inspector.draft().set(STRIDE, 0);
        assertThat(shown(true)).isEqualTo(before).contains("StructureByteStride");
    }

    @Test
    void aBufferCanBeGivenATexturesMembersOnPurpose() {
        test.selection.selectCall(1);
        assertThat(shown(false)).contains("Width").doesNotContain("Height", "MipLevels");
        folding.setUnfolded(true);
        assertThat(shown(false)).contains("Height", "MipLevels");
    }

    @Test
    void noFindingOfTheGalleryOfMistakesIsAboutAFoldedRow() {
        test.workspace.edit(
                "Mistakes",
                Edit.between(
                        test.workspace.replay().calls(),
                        new Example("mistakes", "").load().calls()),
                () -> {});
        assertThat(test.workspace.replay().problems().steps()).isNotEmpty().allSatisfy(step -> {
            test.selection.selectCall(step.index());
            List<Row> rows = folding.arrange(inspector.draft(), null, false).shown();
            assertThat(step.findings())
                    .filteredOn(
                            finding -> Rows.of(inspector.draft()).stream().anyMatch(row -> row.shows(finding.field())))
                    .allMatch(finding -> rows.stream().anyMatch(row -> row.shows(finding.field())));
        });
    }
}
