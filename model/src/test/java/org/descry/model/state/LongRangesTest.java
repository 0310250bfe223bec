package org.descry.model.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.rules.Scene;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotScans;
import org.junit.jupiter.api.Test;

/** The structures that make long ranges cheap, against plain arrays. */
class LongRangesTest {
    private static final int SLOTS = 5000;
    private static final String TEXTURE = "'Dimension': 'TEXTURE2D', 'Width': 4, 'Height': 4, 'Format': 'R32_FLOAT'";

    @Property(tries = 20, seed = "5")
    void everySlotHoldsAtEveryMomentWhatAPlainArrayWould(@ForAll long seed) {
        Random random = new Random(seed);
        Replay replay = Scene.of(heap("h0", 0), heap("h1", 0), Scene.resource("t", TEXTURE))
                .replay();
        int[][] now = new int[2][SLOTS];
        Map<Integer, int[][]> past = new HashMap<>();
        for (int time = 3; time < 200; time++) {
            int to = random.nextInt(2);
            int count = random.nextBoolean() ? 1 : length(random);
            int first = start(random, count);
            int from = start(random, count);
            past.put(time, new int[][] {now[0].clone(), now[1].clone()});
            if (count == 1) {
                replay.append(Calls.CREATE_SRV
                        .call()
                        .with(Param.RESOURCE, "t")
                        .with(Param.DEST, Handle.slot("h" + to, first)));
                now[to][first] = time;
            } else {
                replay.append(Calls.copy(
                        Handle.slot("h" + (1 - to), from), Handle.slot("h" + to, first), count, HeapType.CBV_SRV_UAV));
                System.arraycopy(now[1 - to], from, now[to], first, count);
            }
        }
        for (int time = 199; time >= 3; time -= 14) {
            assertThat(contents(replay, time)).isEqualTo(past.get(time));
            replay.show(time);
            assertThat(contents(replay, Timed.NEVER)).isEqualTo(past.get(time));
        }
    }

    @Property(tries = 30, seed = "6")
    void aSlotIsInFlightExactlyWhileAnUnfinishedListCoversIt(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> calls = new ArrayList<>(List.of(
                heap("views", 1),
                "{'call': 'CreateCommandQueue', 'name': 'q'}",
                "{'call': 'CreateFence', 'name': 'f'}"));
        int[] lastFrame = new int[SLOTS];
        int finished = 0;
        Map<Integer, BitSet> expected = new HashMap<>();
        for (int frame = 1; frame <= 25; frame++) {
            int count = length(random);
            int first = start(random, count);
            String list = "'list': 'l" + frame + "'";
            Stream.of(
                            "CreateRootSignature', 'name': 'r%1$s', 'hlsl': 'DescriptorTable(SRV(t0, numDescriptors="
                                    + count + "))'",
                            "CreateCommandList', 'name': 'l%1$s'",
                            "SetDescriptorHeaps', 'heaps': ['views'], " + list,
                            "SetComputeRootSignature', 'rootSignature': 'r%1$s', " + list,
                            "SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'views', 'index': "
                                    + first + "}, " + list,
                            "Close', " + list,
                            "ExecuteCommandLists', 'queue': 'q', 'lists': ['l%1$s']",
                            "Signal', 'queue': 'q', 'fence': 'f', 'value': %1$s")
                    .map(call -> "{'call': '" + call.formatted(expected.size() + 1) + "}")
                    .forEach(calls::add);
            Arrays.fill(lastFrame, first, first + count, frame);
            finished = Math.max(finished, frame - random.nextInt(6));
            calls.add("{'call': 'WaitForFence', 'fence': 'f', 'value': " + finished + "}");
            BitSet inFlight = new BitSet();
            for (int slot = 0; slot < SLOTS; slot++) {
                inFlight.set(slot, lastFrame[slot] > finished);
            }
            expected.put(calls.size(), inFlight);
        }
        LayoutState state = Scene.of(calls.toArray(String[]::new)).replay().state();
        expected.forEach((time, inFlight) -> {
            for (int i = 0; i < 200; i++) {
                int count = i % 2 == 0 ? 1 : length(random);
                int first = start(random, count);
                assertThat(state.commands().inFlight().readerOf(state.heaps().get(0), first, first + count, time)
                                != null)
                        .isEqualTo(!inFlight.get(first, first + count).isEmpty());
            }
        });
    }

    @Test
    void aLongArrayIsScannedAgainAfterAWriteOrARelease() {
        String draw = "{'call': 'Dispatch', 'hlsl': 'Texture2D many[2000] : register(t0);'}";
        Replay replay = Scene.of(
                        heap("views", 1),
                        Scene.resource("t", TEXTURE),
                        Scene.resource("u", TEXTURE),
                        "{'call': 'CreateRootSignature', 'name': 'r', 'hlsl': 'DescriptorTable(SRV(t0, numDescriptors=2000, flags=DESCRIPTORS_VOLATILE))'}",
                        "{'call': 'SetDescriptorHeaps', 'heaps': ['views']}",
                        "{'call': 'SetComputeRootSignature', 'rootSignature': 'r'}",
                        "{'call': 'SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'views', 'index': 700}}",
                        draw)
                .replay();
        Step dispatch = replay.steps().get(7);
        IntFunction<Call> view = slot -> Calls.CREATE_SRV
                .call()
                .with(Param.RESOURCE, slot == 2500 ? "u" : "t")
                .with(Param.DEST, Handle.slot("views", slot));
        replay.appendAll(IntStream.range(700, 2699).mapToObj(view).toList());
        assertThat(dispatch.findings())
                .extracting(Finding::message)
                .containsExactly("t1999 many[1999] is views[2699], which is empty.");

        replay.append(view.apply(2699));
        assertThat(dispatch.findings()).isEmpty();

        replay.append(Calls.release(Api.D3D12, "u"));
        assertThat(dispatch.findings())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).contains("views[2500], which is stale"));
    }

    /** Lengths at the edges of blocks and pages come up more often than by chance. */
    private static int length(Random random) {
        return random.nextBoolean() ? 32 << random.nextInt(8) : 2 + random.nextInt(random.nextBoolean() ? 100 : 3000);
    }

    private static int start(Random random, int count) {
        return random.nextInt(SLOTS - count + 1) & (random.nextBoolean() ? -1 : -1024);
    }

    private static String heap(String name, int flags) {
        return "{'call': 'CreateDescriptorHeap', 'name': '%s', 'desc': {'NumDescriptors': %s, 'Flags': %s}}"
                .formatted(name, SLOTS, flags);
    }

    private static int[][] contents(Replay replay, int time) {
        return replay.state().heaps().stream()
                .map(heap -> IntStream.range(0, SLOTS)
                        .mapToObj(slot -> heap.heldBefore(slot, time))
                        .mapToInt(held -> held == null ? 0 : held.time())
                        .toArray())
                .toArray(int[][]::new);
    }

    @Property(tries = 15, seed = "7")
    void aRememberedScanFindsTheSlotsThatAPlainOneWould(@ForAll long seed) {
        Random random = new Random(seed);
        Replay replay = Scene.of(
                        heap("h0", 0), heap("h1", 0), Scene.resource("t", TEXTURE), Scene.resource("u", TEXTURE))
                .replay();
        SlotScans.Test isFilled = Objects::nonNull;
        for (int move = 0; move < 120; move++) {
            int to = random.nextInt(2);
            int count = length(random);
            replay.append(
                    move == 90
                            ? Calls.release(Api.D3D12, "u")
                            : random.nextBoolean()
                                    ? Calls.CREATE_SRV
                                            .call()
                                            .with(Param.RESOURCE, move % 2 == 0 ? "t" : "u")
                                            .with(Param.DEST, Handle.slot("h" + to, random.nextInt(SLOTS)))
                                    : Calls.copy(
                                            Handle.slot("h" + (1 - to), start(random, count)),
                                            Handle.slot("h" + to, start(random, count)),
                                            count,
                                            HeapType.CBV_SRV_UAV));
            Heap heap = replay.state().heaps().get(to);
            int time = random.nextBoolean() ? replay.shown() : 4 + random.nextInt(move + 1);
            int first = start(random, count);
            List<Long> found = new ArrayList<>();
            replay.state().scans().visitFailing(heap, first, first + count, isFilled, time, time, found::add);
            assertThat(found)
                    .isEqualTo(LongStream.range(first, first + count)
                            .filter(slot -> heap.heldBefore(slot, time) == null
                                    || heap.heldBefore(slot, time).releasedBy(time) != null)
                            .boxed()
                            .toList());
        }
    }
}
