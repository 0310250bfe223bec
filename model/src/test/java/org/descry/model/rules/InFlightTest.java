package org.descry.model.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.model.rules.Script.READS_ONE;
import static org.descry.model.rules.Script.STATIC;
import static org.descry.model.rules.Script.VOLATILE;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InFlightTest {
    private static final String REWRITE = "CreateShaderResourceView flight.slot";

    private static Script running(String signature) {
        return new Script(signature).record("one", 0, READS_ONE).run("one", 1);
    }

    @Test
    void theFindingNamesTheSubmissionAndTheValueToWaitFor() {
        assertThat(running(VOLATILE).srv("b", 0).lastMessage())
                .isEqualTo(
                        "views[0] is in flight: wait for fence to reach 1 first. Call 11 uses it, in the list that call 13 submitted.");
    }

    @Test
    void aWaitFreesOnlyWhatWasSubmittedBeforeItsSignal() {
        Supplier<Script> twoFrames =
                () -> running(STATIC).srv("b", 1).record("two", 1, READS_ONE).run("two", 2);
        assertThat(twoFrames.get().await(1).srv("b", 0).problems()).isEmpty();
        assertThat(twoFrames.get().await(1).srv("a", 1).problems()).containsExactly(REWRITE);
        assertThat(twoFrames.get().await(2).srv("b", 0).srv("a", 1).problems()).isEmpty();
    }

    @Test
    void aSlotThatTwoFramesReadNeedsTheLaterOnesValue() {
        assertThat(running(VOLATILE)
                        .record("two", 0, READS_ONE)
                        .run("two", 2)
                        .await(1)
                        .srv("b", 0)
                        .lastMessage())
                .contains("reach 2 first.");
    }

    @Test
    void aSignalBeforeTheSubmissionProvesNothing() {
        Script script = new Script(VOLATILE)
                .record("one", 0, READS_ONE)
                .signal("queue", "fence", 1)
                .submit("queue", "one")
                .await(1)
                .srv("b", 0);
        assertThat(script.lastMessage()).contains("no Signal follows");
        Scene scene = script.scene();
        assertThat(scene.with(scene.fixes(scene.findings().get(0)).get(0))
                        .replay()
                        .problems()
                        .steps())
                .isEmpty();
    }

    @Test
    void aValueThatTheFenceAlreadyHasProvesNothing() {
        assertThat(new Script(VOLATILE)
                        .record("one", 0, READS_ONE)
                        .run("one", 0)
                        .await(0)
                        .srv("b", 0)
                        .lastMessage())
                .contains("a wait for 0 proves nothing");
        assertThat(running(VOLATILE).await(1).run("one", 1).await(1).srv("b", 0).problems())
                .containsExactly(REWRITE);
    }

    @Test
    void aWaitForALowerValueIsMetByTheFirstSignalThatPassesIt() {
        assertThat(new Script(VOLATILE)
                        .record("one", 0, READS_ONE)
                        .run("one", 10)
                        .await(7)
                        .srv("b", 0)
                        .problems())
                .isEmpty();
    }

    @Test
    void anotherQueuesSignalCountsOnlyIfThatQueueWaitedForThisOne() {
        Supplier<Script> start = () -> new Script(VOLATILE)
                .named("CreateCommandQueue", "second")
                .named("CreateFence", "link")
                .record("one", 0, READS_ONE)
                .submit("queue", "one");
        assertThat(start.get().signal("second", "fence", 1).await(1).srv("b", 0).problems())
                .containsExactly(REWRITE);
        // A queue may be told to wait before the other is told to signal.
        assertThat(start.get()
                        .add("Wait", "'queue': 'second', 'fence': 'link', 'value': 5")
                        .signal("second", "fence", 1)
                        .signal("queue", "link", 5)
                        .await(1)
                        .srv("b", 0)
                        .problems())
                .isEmpty();
    }

    @Test
    void aQueuesOwnWaitAndPresentTellTheCpuNothing() {
        assertThat(running(VOLATILE)
                        .add("Wait", "'queue': 'queue', 'fence': 'fence', 'value': 1")
                        .add("Present", "")
                        .srv("b", 0)
                        .problems())
                .containsExactly(REWRITE);
    }

    @Test
    void resettingOrReleasingAListInFlightIsLegalAndFreesNothing() {
        assertThat(running(VOLATILE)
                        .on("one", "Reset", "")
                        .release("one")
                        .srv("b", 0)
                        .problems())
                .containsExactly(REWRITE);
    }

    @Test
    void aCopyIsAWriteToo() {
        String copy =
                "'count': 4, 'dest': {'heap': 'views', 'index': %s}, 'src': {'heap': 'staging', 'index': 0}, 'type': 0";
        assertThat(running(VOLATILE)
                        .heap("staging", 4, false)
                        .add("CopyDescriptorsSimple", copy, 0)
                        .problems())
                .containsExactly("CopyDescriptorsSimple flight.slot");
        assertThat(running(VOLATILE)
                        .heap("staging", 4, false)
                        .add("CopyDescriptorsSimple", copy, 1)
                        .problems())
                .isEmpty();
    }

    @Test
    void aWriteAtTheWrongTimeDoesNotSpoilLaterDraws() {
        assertThat(running(VOLATILE)
                        .srv("b", 0)
                        .record("two", 0, READS_ONE)
                        .run("two", 2)
                        .problems())
                .containsExactly(REWRITE);
    }

    @ParameterizedTest
    @CsvSource({"unbounded, ''", "16, 16"})
    void aBindlessTablePinsOnlyWhatIsKnownToBeRead(String count, String length) {
        Supplier<Script> start = () -> {
            Script script = new Script(
                    "DescriptorTable(SRV(t0, flags=DESCRIPTORS_VOLATILE), SRV(t0, space=1, offset=0, numDescriptors="
                            + count + ", flags=DESCRIPTORS_VOLATILE))");
            IntStream.range(1, 16).forEach(slot -> script.srv("b", slot));
            return script.record("one", 0, READS_ONE + "Texture2D all[" + length + "] : register(t0, space1);")
                    .run("one", 1);
        };
        assertThat(start.get().problems()).contains("ExecuteCommandLists submit.unchecked");
        assertThat(start.get().srv("a", 5).scene().findings()).isEmpty();
        assertThat(start.get().release("b").scene().findings()).isEmpty();
        assertThat(start.get().srv("b", 0).problems()).endsWith(REWRITE);
    }

    @Test
    void aVolatileSlotIsFreeIfTheShaderIsKnownNotToReadIt() {
        String two = "DescriptorTable(SRV(t0, numDescriptors=2, flags=DESCRIPTORS_VOLATILE))";
        assertThat(running(two).srv("b", 1).problems()).isEmpty();
        assertThat(new Script(two)
                        .record("one", 0, null)
                        .run("one", 1)
                        .srv("b", 1)
                        .problems())
                .containsExactly("Dispatch pipeline.unchecked", "CreateShaderResourceView flight.slot.possible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "views"})
    void whatAListReachesOutlivesIt(String name) {
        assertThat(running(VOLATILE).release(name).problems()).containsExactly("Release flight.release");
        assertThat(running(VOLATILE).await(1).release(name).problems()).isEmpty();
    }

    @Test
    void aRootDescriptorsBufferOutlivesItsList() {
        Script script = new Script("CBV(b0)")
                .add("CreateCommittedResource", "'name': 'data', 'desc': {'Dimension': 1, 'Width': 256}")
                .list("one")
                .begin("one")
                .on("one", "SetComputeRootConstantBufferView", "'parameter': 0, 'resource': 'data'")
                .dispatch("one", "cbuffer K : register(b0) { float k; };")
                .close("one")
                .run("one", 1);
        assertThat(script.release("a").release("data").problems()).containsExactly("Release flight.release");
    }

    @Test
    void aListReachesWhatItsSlotHeldAtSubmission() {
        Supplier<Script> swapped = () ->
                new Script(VOLATILE).record("one", 0, READS_ONE).srv("b", 0).run("one", 1);
        assertThat(swapped.get().release("a").problems()).isEmpty();
        assertThat(swapped.get().release("b").problems()).containsExactly("Release flight.release");
    }

    @Test
    void aPipelineWithoutItsVertexShaderMayReadAnySlot() {
        Script script = new Script(VOLATILE)
                .add(
                        "CreateGraphicsPipelineState",
                        "'name': 'half', 'rootSignature': 'root', 'PS': {'hlsl': 'float4 main() : SV_Target { return 0; }'}")
                .list("one")
                .on("one", "SetDescriptorHeaps", "'heaps': ['views']")
                .on("one", "SetGraphicsRootSignature", "'rootSignature': 'root'")
                .on("one", "SetPipelineState", "'pipeline': 'half'")
                .on("one", "SetGraphicsRootDescriptorTable", "'parameter': 0, 'base': {'heap': 'views', 'index': 0}")
                .on("one", "Draw", "")
                .close("one")
                .run("one", 1);
        assertThat(script.srv("b", 0).problems()).containsExactly("CreateShaderResourceView flight.slot.possible");
    }

    @Test
    void aListGivenTwiceInOneCallRunsTwice() {
        assertThat(new Script(STATIC)
                        .list("one")
                        .close("one")
                        .add("ExecuteCommandLists", "'queue': 'queue', 'lists': ['one', 'one']")
                        .problems())
                .containsExactly("ExecuteCommandLists submit.again");
    }
}
