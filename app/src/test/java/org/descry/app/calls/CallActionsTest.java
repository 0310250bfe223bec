package org.descry.app.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.List;
import org.descry.app.examples.Example;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CallActionsTest {
    private final TestWorkspace open = new TestWorkspace();
    private final LayoutActions layout = new LayoutActions(open.workspace, open.selection, open);
    private final CallActions actions = new CallActions(open.workspace, open.selection, layout);

    @Test
    void aUseMayMoveBeforeItsCreationAndTheSelectionFollowsThroughUndoAndRedo() {
        open.append(heapCall("a", 8), bufferCall("data"), viewCall("data", "a", 0));
        List<Call> before = replay().calls();
        open.selection.selectInOrder(2);

        actions.moveSelected(-1);
        assertThat(replay().calls()).containsExactly(before.get(0), before.get(2), before.get(1));
        assertThat(open.selection.step().index()).isEqualTo(1);
        assertThat(open.selection.step().hasError()).isTrue();
        assertThat(open.selection.insertionIndex()).isEqualTo(2);

        layout.undo();
        assertThat(replay().calls()).isEqualTo(before);
        assertThat(open.selection.step().index()).isEqualTo(2);
        layout.redo();
        assertThat(open.selection.step().index()).isEqualTo(1);
    }

    @Test
    void nothingMovesPastAnEndOrInHistory() {
        open.append(heapCall("a", 8), bufferCall("data"), bufferCall("more"));
        List<Call> before = replay().calls();

        actions.move(step(0), -1);
        assertThat(open.workspace.status().get()).isEqualTo("Call 0 is already the first.");
        actions.move(step(2), 3);
        assertThat(open.workspace.status().get()).isEqualTo("Call 2 is already the last.");
        open.selection.showHistory(2);
        actions.moveSelected(-1);
        assertThat(open.workspace.status().get()).startsWith("History cannot be edited.");
        assertThat(replay().calls()).isEqualTo(before);
    }

    @Test
    void aDuplicateFollowsItsCallUnderANameOfItsOwn() {
        open.append(bufferCall("data"), bufferCall("data2"));

        actions.duplicate(step(0));

        assertThat(replay().calls()).map(Call::newName).containsExactly("data", "data3", "data2");
        assertThat(open.selection.step().index()).isEqualTo(1);
        assertThat(replay().problems().steps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mistakes", "frames-in-flight"})
    void everyFixClearsItsFindingInOneStep(String example) {
        List<Call> calls = new Example(example, "").load().calls();
        open.workspace.edit("Open", Edit.insert(0, calls), () -> {});
        int tried = 0;
        for (int index : replay().problems().steps().stream().map(Step::index).toList()) {
            Finding finding = step(index).findings().get(0);
            for (Fix fix : actions.fixesOf(new Problem(step(index), finding))) {
                actions.apply(step(index), fix);
                assertThat(open.selection.step().call().function())
                        .isEqualTo(calls.get(index).function());
                assertThat(finding.isAmong(open.selection.step().findings()))
                        .as(fix.title())
                        .isFalse();
                layout.undo();
                assertThat(replay().calls()).isEqualTo(calls);
                tried++;
            }
        }
        assertThat(tried).isPositive();
    }

    @Test
    void aDrawIsCopiedAsItsPipelineRunsIt() {
        open.append(
                "{'call': 'CreateGraphicsPipelineState', 'name': 'grass', 'MS': {'hlsl': 'void main() {}'}}",
                "{'call': 'SetPipelineState', 'pipeline': 'grass'}",
                "{'call': 'Draw'}");

        assertThat(actions.cppOf(step(2))).contains("DispatchMesh");
    }

    private Replay replay() {
        return open.workspace.replay();
    }

    private Step step(int index) {
        return replay().steps().get(index);
    }
}
