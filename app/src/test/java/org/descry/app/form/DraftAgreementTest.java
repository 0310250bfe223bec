package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.replay.Edit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The form and the selection while the layout changes under them, and what other calls do to the form's slot. */
class DraftAgreementTest {
    private static final Member COUNT = Views12.UAV.struct().member("Buffer.NumElements");

    private final TestWorkspace test = new TestWorkspace();
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});

    /** As in the lab on handles: slots 1 and 2 if the increment is 32. */
    @BeforeEach
    void writeByByteOffset() {
        test.append(
                heapCall("a", 8),
                bufferCall("height"),
                bufferCall("water"),
                viewCall("height", "a", 32).replace("index", "byteOffset"),
                viewCall("water", "a", 64).replace("index", "byteOffset"));
    }

    /** Another device is replayed in the background, so this gives the heap's slots other calls by an edit. */
    private void halveTheOffsets() {
        List<Call> before = test.workspace.replay().calls();
        List<Call> after = new ArrayList<>(before);
        after.set(3, before.get(3).with(Param.DEST, new Handle("a", 16, true)));
        after.set(4, before.get(4).with(Param.DEST, new Handle("a", 32, true)));
        test.workspace.edit("Halve", Edit.between(before, after), () -> {});
    }

    @Test
    void anUntouchedFormShowsWhatTheSlotNowHolds() {
        test.select("a", 1);
        halveTheOffsets();
        assertThat(inspector.draft().call().viewed()).isEqualTo("water");

        test.workspace.undo(edit -> {});
        assertThat(inspector.draft().call().viewed()).isEqualTo("height");
    }

    @Test
    void anEditStaysAndTheSelectionGoesWithItsCall() {
        test.select("a", 2);
        inspector.draft().set(COUNT, 3);
        test.append(viewCall("height", "a", 2));

        assertThat(test.selection.target()).isEqualTo(new Target.ExistingCall(4));
        assertThat(inspector.draft().call().desc().get(COUNT)).isEqualTo(3);
        assertThat(inspector.notices().overwrite().link().title()).isEqualTo("Go to call 5");
    }

    @Test
    void anEditFollowsItsCallWhenCallsAreInsertedBeforeIt() {
        test.select("a", 2);
        inspector.draft().set(COUNT, 3);
        test.insert(0, bufferCall("first"), bufferCall("second"));
        inspector.commit(() -> {});

        assertThat(test.workspace.replay().calls()).hasSize(7);
        assertThat(test.heap("a").at(2).call().desc().get(COUNT)).isEqualTo(3);
        assertThat(test.heap("a").at(1).call().desc().get(COUNT)).isEqualTo(8);
    }

    @Test
    void anEditOutlivesItsCallAndItsHeap() {
        test.select("a", 2);
        inspector.draft().set(COUNT, 3);
        test.workspace.edit("Empty", Edit.between(test.workspace.replay().calls(), List.of()), () -> {});

        assertThat(test.selection.target()).isInstanceOf(Target.NewCall.class);
        assertThat(inspector.draft().call().desc().get(COUNT)).isEqualTo(3);
    }

    @Test
    void aCallThatAimsBetweenSlotsIsFoundFromItsSlotAndComesAndGoesWithHistory() {
        halveTheOffsets();
        test.select("a", 0);
        assertThat(inspector.notices().miss().text()).startsWith("Call 3 aims at this slot");
        inspector.notices().miss().link().action().run();
        assertThat(test.selection.target()).isEqualTo(new Target.ExistingCall(3));

        test.selection.showHistory(3);
        assertThat(test.heap("a").misses().count()).isZero();
        test.selection.showHistory(5);
        assertThat(test.heap("a").misses().count()).isEqualTo(1);
        test.workspace.undo(edit -> {});
        assertThat(test.heap("a").misses().at(0)).isNull();
    }

    @Test
    void theNextCallThatOverwritesTheSlotIsNamedBeItAViewOrACopy() {
        test.append(
                "{'call': 'CopyDescriptorsSimple', 'count': 1, 'type': 'CBV_SRV_UAV', 'src': {'heap': 'a', 'index': 2},"
                        + " 'dest': {'heap': 'a', 'index': 1}}",
                viewCall("water", "a", 1),
                viewCall("water", "a", 1));

        test.selection.selectCall(3);
        assertThat(inspector.notices().overwrite().text()).startsWith("A later CopyDescriptorsSimple overwrites a[1]");
        inspector.notices().overwrite().link().action().run();
        assertThat(inspector.notices().overwrite().link().title()).isEqualTo("Go to call 6");
        test.selection.selectCall(7);
        assertThat(inspector.notices().overwrite()).isNull();
    }

    @Test
    void aNewViewInTheMiddleIsToldOfALaterWriteAsItsSlotIsTyped() {
        Call view = test.workspace.replay().calls().get(3);
        test.selection.startAt(4, view);
        assertThat(inspector.notices().overwrite()).isNull();

        inspector.draft().set(Param.DEST, Handle.slot("a", 2));
        assertThat(inspector.notices().overwrite().link().title()).isEqualTo("Go to call 4");
    }
}
