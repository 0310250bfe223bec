package org.descry.app.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.tableCalls;
import static org.descry.app.workspace.TestWorkspace.viewCall;
import static org.descry.app.workspace.TestWorkspace.visibleHeapCall;

import java.util.List;
import org.descry.app.form.InspectorViewModel;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command does when the form's edit is committed on the way to it. */
class CommitOnLeavingTest {
    private final TestWorkspace open = new TestWorkspace();
    private final Selection selection = open.selection;
    private final InspectorViewModel inspector =
            new InspectorViewModel(open.workspace, selection, TestWorkspace.committing(), port -> {});
    private final LayoutActions layout = new LayoutActions(open.workspace, selection, open);
    private final CallActions actions = new CallActions(open.workspace, selection, layout);

    private void editAnEmptySlot() {
        open.append(heapCall("a", 8), bufferCall("data"), viewCall("data", "a", 0));
        open.select("a", 1);
        inspector.draft().set(Views12.UAV.struct().member("Buffer.NumElements"), 2);
    }

    private void startAHeapAfterTheFirstCall() {
        open.append(bufferCall("b1"), bufferCall("c"), bufferCall("d"));
        selection.selectInOrder(0);
        layout.newCall(Calls.CREATE_HEAP);
        inspector.draft().setName(Param.NAME_OR_TEST, "x");
    }

    private Step step(int index) {
        return open.workspace.replay().steps().get(index);
    }

    private List<String> names() {
        return open.workspace.replay().calls().stream().map(Call::newName).toList();
    }

    @Test
    void aNewHeapGoesAfterTheCommittedView() {
        editAnEmptySlot();
        layout.newHeap();
        inspector.commit(() -> {});
        assertThat(step(3).call().type()).isEqualTo(Calls.CREATE_UAV);
        assertThat(step(4).call().type()).isEqualTo(Calls.CREATE_HEAP);
    }

    @Test
    void theCommittedViewIsDuplicated() {
        editAnEmptySlot();
        layout.duplicates().duplicateSelected();
        assertThat(open.selected()).isEqualTo("a[2]");
        assertThat(inspector.draft().placement().index()).isEqualTo(4);
    }

    @Test
    void aSecondNewCallFollowsTheFirst() {
        startAHeapAfterTheFirstCall();
        layout.newCall(Calls.CREATE_HEAP);
        assertThat(inspector.draft().placement().index()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"select", "in order", "edit", "history"})
    void theCallThatWasChosenIsSelected(String way) {
        startAHeapAfterTheFirstCall();
        switch (way) {
            case "select" -> selection.selectCall(1);
            case "in order" -> selection.selectInOrder(1);
            case "edit" -> selection.edit(1, null);
            default -> selection.showHistory(2);
        }
        assertThat(selection.step().call().newName()).isEqualTo("c");
    }

    @Test
    void theCallThatWasChosenIsDeleted() {
        startAHeapAfterTheFirstCall();
        actions.delete(step(1));
        assertThat(names()).containsExactly("b1", "x", "d");
    }

    @Test
    void theCallThatWasChosenIsMoved() {
        startAHeapAfterTheFirstCall();
        actions.move(step(1), 2);
        assertThat(names()).containsExactly("b1", "x", "d", "c");
    }

    @Test
    void theEditedCallItselfIsDuplicatedWithTheNextNumber() {
        open.append(bufferCall("data"), bufferCall("c"));
        selection.selectCall(0);
        inspector.draft().setName(Param.NAME, "b1");
        actions.duplicate(step(0));
        assertThat(names()).containsExactly("b1", "b2", "c");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFixIsWorkedOutAnewOrSaidToBeGone(boolean editCures) {
        open.append(
                visibleHeapCall("v", 2), bufferCall("data"), viewCall("data", "v", 0), tableCalls("UAV(u0)", "v", 1));
        Step table = step(6);
        Fix fix = actions.fixesOf(new Problem(table, table.findings().get(0))).get(0);
        selection.selectCall(2);
        if (editCures) {
            inspector.draft().set(Param.DEST, Handle.slot("v", 1));
        } else {
            selection.selectCall(1);
            inspector.draft().setName(Param.NAME, "other");
        }
        actions.apply(table, fix);
        assertThat(open.workspace.replay().problems().steps()).isEmpty();
        assertThat(open.workspace.status().get()).contains(editCures ? "no longer has that fix" : "Start at slot 0");
    }
}
