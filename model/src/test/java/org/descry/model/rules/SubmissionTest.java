package org.descry.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.exchange.report.CallReports;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.replay.Edit;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.junit.jupiter.api.Test;

class SubmissionTest {
    private static final String UAV = Scene.uav(null, Scene.structured("'NumElements': 1"));
    private static final String EXECUTE = "{'call': 'ExecuteCommandLists'}";

    private static Scene dispatching(String flags, String before, String... after) {
        List<String> calls = new ArrayList<>(List.of(
                Scene.buffer("data", 256),
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 4, 'Flags': 1}}",
                before,
                "{'call': 'CreateRootSignature', 'name': 'root', 'hlsl': 'DescriptorTable(UAV(u0%s))'}"
                        .formatted(flags),
                "{'call': 'SetDescriptorHeaps', 'heaps': ['views']}",
                "{'call': 'SetComputeRootSignature', 'rootSignature': 'root'}",
                "{'call': 'SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'views', 'index': 0}}",
                "{'call': 'Dispatch', 'hlsl': 'struct S { float4 a, b; }; RWStructuredBuffer<S> s : register(u0);'}"));
        calls.addAll(List.of(after));
        return Scene.of(calls.toArray(String[]::new));
    }

    private static List<String> problems(Replay replay) {
        return replay.problems().steps().stream()
                .flatMap(step -> step.findings().stream()
                        .map(found -> step.index() + " " + found.rule().id()))
                .toList();
    }

    @Test
    void aVolatileSlotMayBeFilledUntilSubmissionButNotAfter() {
        String nothing = Scene.buffer("other", 4);
        Replay filled =
                dispatching(", flags=DESCRIPTORS_VOLATILE", nothing, UAV).replay();
        assertThat(problems(filled)).isEmpty();
        filled.apply(Edit.insert(8, List.of(ListCalls.EXECUTE.call())));
        assertThat(problems(filled)).containsExactly("7 table.slot.read");
        filled.apply(Edit.insert(8, List.of(ListCalls.EXECUTE.call())).inverse());
        assertThat(problems(filled)).isEmpty();
    }

    @Test
    void aStaticSlotMayBeRewrittenOnlyAfterSubmission() {
        assertThat(problems(dispatching("", UAV, UAV).replay())).containsExactly("8 table.rewritten");
        assertThat(problems(dispatching("", UAV, EXECUTE, UAV).replay())).isEmpty();
    }

    @Test
    void editingTheSlotChecksTheDispatchAgain() {
        Replay replay = dispatching("", UAV).replay();
        Step view = replay.steps().get(2);
        replay.apply(Edit.replace(
                view, view.call().with(Param.DESC, view.call().desc().with("Buffer.StructureByteStride", 16))));
        assertThat(problems(replay)).containsExactly("7 shader.stride");
    }

    @Test
    void theReportListsEachRangesFirstSlot() {
        assertThat(new CallReports(dispatching(", numDescriptors=unbounded, offset=2", UAV)
                                .replay())
                        .get(7)
                        .bindings()
                        .toString())
                .isEqualTo("[{parameter=0, register=u0, space=0, count=null, heap=views, index=2}]");
    }
}
