package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeveralSlotsTest {
    private static final Member COUNT = Views12.UAV.struct().member("Buffer.NumElements");
    private static final Member FIRST = Views12.UAV.struct().member("Buffer.FirstElement");

    private final TestWorkspace test = new TestWorkspace();
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});

    /** UAVs of 8 and 4 elements, an SRV, an empty slot and a copy. */
    @BeforeEach
    void makeViews() {
        test.append(
                heapCall("a", 300),
                bufferCall("data"),
                viewCall("data", "a", 0),
                viewCall("data", "a", 1).replace("'NumElements': 8", "'NumElements': 4"),
                viewCall("data", "a", 2)
                        .replace("UnorderedAccess", "ShaderResource")
                        .replace("'ViewDimension'", "'Shader4ComponentMapping': 5768, 'ViewDimension'"),
                "{'call': 'CopyDescriptorsSimple', 'count': 1, 'type': 'CBV_SRV_UAV', 'src': {'heap': 'a', 'index': 0},"
                        + " 'dest': {'heap': 'a', 'index': 4}}");
    }

    private DraftViewModel select(long anchor, long focus) {
        test.selection.selectSlots(test.heap("a"), new SlotRange(anchor, focus));
        return inspector.draft();
    }

    private List<Long> committed(String member) {
        return LongStream.range(0, 3)
                .mapToObj(slot -> test.heap("a").at(slot).call().desc().get(member))
                .toList();
    }

    @Test
    void theFormHasTheCommonMembersAndKnowsWhichDiffer() {
        DraftViewModel draft = select(0, 4);

        assertThat(inspector.header().title()).isEqualTo("3 slots of a");
        assertThat(inspector.notices().leftOut()).isEqualTo("Left out: slot 3 is empty; slot 4 holds a copy.");
        assertThat(Rows.of(draft))
                .map(Row::label)
                .contains("Kind", "resource", "Format", "NumElements", "Flags")
                .doesNotContain("dest", "counter", "ViewDimension");
        assertThat(draft.<Long>common(each -> each.valueOf(COUNT))).isNull();
        assertThat(draft.<Long>common(each -> each.valueOf(FIRST))).isZero();
    }

    @Test
    void aChangeGoesToEverySlotAsOneUndoStepAndLeavesTheRest() {
        List<Call> before = test.workspace.replay().calls();
        select(0, 4).set(COUNT, 2);
        inspector.commit(() -> {});

        assertThat(committed("Buffer.NumElements")).containsExactly(2L, 2L, 2L);
        assertThat(test.heap("a").at(2).kind()).isEqualTo(DescriptorKind.SRV);
        assertThat(inspector.draft().isEdited()).isFalse();
        assertThat(test.selection.slots().size()).isEqualTo(5);

        test.workspace.undo(edit -> {});
        assertThat(test.workspace.replay().calls()).isEqualTo(before);
        assertThat(inspector.draft().<Long>common(each -> each.valueOf(COUNT))).isNull();
    }

    @Test
    void aFindingNamesItsSlotsAndItsFixChangesOnlyThose() {
        DraftViewModel draft = select(0, 2);
        draft.set(FIRST, 2);

        Finding finding = draft.findings().get(0);
        assertThat(draft.findings()).hasSize(1);
        assertThat(finding.message()).startsWith("Slots 0, 2: ");
        draft.apply(finding, draft.fixes(finding).get(0));
        assertThat(draft.findings()).isEmpty();
        inspector.commit(() -> {});
        assertThat(committed("Buffer.NumElements")).containsExactly(6L, 4L, 6L);
    }

    @Test
    void aFixThatGrowsTheResourceKeepsTheEditOfEverySlot() {
        DraftViewModel draft = select(0, 2);
        draft.set(COUNT, 16);
        draft.apply(draft.fixes(draft.findings().get(0)).stream()
                .filter(fix -> fix.title().startsWith("Grow"))
                .findFirst()
                .orElseThrow());

        assertThat(inspector.draft()).isSameAs(draft);
        assertThat(draft.findings()).isEmpty();
        inspector.commit(() -> {});
        assertThat(committed("Buffer.NumElements")).containsExactly(16L, 16L, 16L);
    }

    @Test
    void aResourceThatIsMadeLaterMovesUpOnce() {
        test.append(bufferCall("late"));
        select(1, 2).setReference(Param.RESOURCE, "late");
        inspector.commit(() -> {});

        assertThat(test.workspace.replay().problems().steps()).isEmpty();
        assertThat(test.workspace.replay().calls()).hasSize(7);
        assertThat(Stream.of(0, 1, 2).map(slot -> test.heap("a").at(slot).call().viewed()))
                .containsExactly("data", "late", "late");
    }

    @Test
    void aFlagChangesInEverySlotAndLeavesEachItsOtherBits() {
        DraftViewModel draft = select(0, 1);
        Member flags = Views12.UAV.struct().member("Buffer.Flags");
        draft.drafts().get(1).set(flags, 2);
        draft.change(flags, bits -> bits | 1);

        assertThat(draft.drafts()).map(each -> each.valueOf(flags)).containsExactly(1L, 3L);
    }

    @Test
    void slotsNeedNotBeAdjacent() {
        test.selection.selectSlots(test.heap("a"), new Target.Slots(SlotRange.of(0)).toggling(2));
        inspector.draft().set(COUNT, 1);
        inspector.commit(() -> {});

        assertThat(committed("Buffer.NumElements")).containsExactly(1L, 4L, 1L);
        assertThat(inspector.links()).map(Link::title).noneMatch(title -> title.startsWith("Fill"));
    }

    @Test
    void pastTheLimitTheFormIsForOneSlotAndSaysSo() {
        assertThat(select(255, 0).isGroup()).isTrue();
        assertThat(select(256, 0).isGroup()).isFalse();
        assertThat(inspector.notices().leftOut())
                .isEqualTo("At most 256 slots can be edited together. This form is only for slot 0.");
    }

    @Test
    void aRangeCanStillBeFilled() {
        select(4, 0);
        inspector.links().get(0).action().run();
        assertThat(inspector.header().title()).isEqualTo("Fill slots 0 to 4");
        assertThat(inspector.notices().leftOut()).isEmpty();
        inspector.commit(() -> {});

        assertThat(inspector.header().title()).isEqualTo("5 slots of a");
    }
}
