package org.descry.model.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.descry.api.Severity;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.replay.FixedCall;
import org.descry.model.state.Assumptions;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class AssumedTest {
    private static final String DATA = "{'call': 'CreateCommittedResource', 'name': 'data', 'assumed': true}";
    private static final String OUTSIDE =
            "{'call': 'CreateDescriptorHeap', 'name': 'outside', 'assumed': true, 'desc': {'NumDescriptors': 2}}";
    private static final String COPY =
            "{'call': 'CopyDescriptorsSimple', 'count': 1, 'type': 0, 'dest': {'heap': 'bound', 'index': 0}, 'src': {'heap': '%s', 'index': 0}}";
    private static final List<Layout> EXAMPLES = RuleCatalogue.checked().stream()
            .flatMap(topic -> RuleExample.of(topic).values().stream())
            .flatMap(AssumedTest::faultyAndRepaired)
            .toList();

    private static Stream<Layout> faultyAndRepaired(RuleExample example) {
        List<Call> calls = new ArrayList<>(example.layout().calls());
        Call last = calls.remove(calls.size() - 1);
        if (example.instead().isEmpty()) {
            FixedCall fixed = FixedCall.of(
                    last,
                    example.repair(),
                    Scene.replay(example.layout()).state().scopeAt(calls.size()));
            calls.add(fixed.call());
            fixed.makers().forEach(calls::set);
        }
        calls.addAll(example.instead());
        return Stream.of(example.layout(), example.layout().withCalls(calls));
    }

    @Provide
    Arbitrary<Layout> examples() {
        return Arbitraries.of(EXAMPLES);
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void assumingAnyObjectsAddsNoErrorOrWarning(@ForAll("examples") Layout layout) {
        List<Step> before = new Scene(layout).steps();
        List<Step> makers = before.stream()
                .filter(step -> step.call().type().takes(Param.ASSUMED))
                .limit(6)
                .toList();
        for (int chosen = 1; chosen < 1 << makers.size(); chosen++) {
            List<Call> calls = new ArrayList<>(layout.calls());
            for (int i = 0; i < makers.size(); i++) {
                if ((chosen >> i & 1) != 0) {
                    calls.set(makers.get(i).index(), makers.get(i).call().with(Param.ASSUMED, true));
                }
            }
            Scene scene = new Scene(layout.withCalls(calls));
            for (Step step : scene.steps()) {
                List<Finding> old = before.get(step.index()).findings();
                assertThat(step.findings())
                        .as("%s", calls)
                        .allMatch(found -> found.severity() == Severity.INFO
                                || found.isAmong(old)
                                || (!found.isError() && Finding.worst(old) == Severity.ERROR));
            }
            scene.findings().forEach(scene::fixes);
        }
    }

    @Test
    void aViewOfAnAssumedResourceIsValidWhateverItsRange() {
        Scene scene = Scene.of(DATA, Scene.HEAP, Scene.uav("data", Scene.structured("'NumElements': 4000000000")));
        assertThat(scene.findings()).isEmpty();
        assertThat(scene.replay().state().heaps().get(0).at(0).state()).isEqualTo(SlotState.VALID);
    }

    @Test
    void checksThatNeedNoResourceStillApply() {
        Scene scene = Scene.of(
                DATA, Scene.HEAP, Scene.uav("data", Scene.structured("'NumElements': 0, 'CounterOffsetInBytes': 4")));
        assertThat(scene.blamed())
                .containsExactly(
                        "view.buffer.empty Buffer.NumElements", "uav.counter.alignment Buffer.CounterOffsetInBytes");
    }

    @Test
    void whatWasCopiedFromAnAssumedHeapIsNotCalledEmpty() {
        assertThat(tableOverCopyFrom("outside").findings()).isEmpty();
        assertThat(tableOverCopyFrom("views").blamed()).containsExactly("table.slot.static base.index");
    }

    private static Scene tableOverCopyFrom(String source) {
        return Scene.of(
                OUTSIDE,
                Scene.HEAP,
                "{'call': 'CreateDescriptorHeap', 'name': 'bound', 'desc': {'NumDescriptors': 2, 'Flags': 1}}",
                COPY.formatted(source),
                "{'call': 'CreateRootSignature', 'name': 'root', 'hlsl': 'DescriptorTable(UAV(u0))'}",
                "{'call': 'SetDescriptorHeaps', 'heaps': ['bound']}",
                "{'call': 'SetComputeRootSignature', 'rootSignature': 'root'}",
                "{'call': 'SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'bound', 'index': 0}}");
    }

    @Test
    void onlyCallsThatNeedNothingAssumedAreForADevice() {
        Scene scene = Scene.of(
                DATA,
                OUTSIDE,
                Scene.HEAP,
                Scene.uav(null, Scene.structured("'NumElements': 1")),
                "{'call': 'Release', 'name': 'data'}");
        assertThat(scene.steps())
                .map(step -> Assumptions.dependsOnAssumed(
                        step.call(), scene.replay().state().scopeAt(step.index())))
                .containsExactly(true, true, false, true, true);
    }
}
