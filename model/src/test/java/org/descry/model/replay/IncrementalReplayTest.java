package org.descry.model.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.rules.Scene;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;
import org.descry.model.tools.edit.Uses;

class IncrementalReplayTest {
    @Property(tries = 200, seed = "41")
    void afterAnyEditsUndoRedoAndHistoryJumpsTheStateIsThatOfAFreshReplay(@ForAll Random random) {
        RandomCalls calls = new RandomCalls(random);
        Replay replay = fresh(calls.opening());
        Deque<Edit> done = new ArrayDeque<>();
        Deque<Edit> undone = new ArrayDeque<>();
        for (int move = 0; move < 60; move++) {
            int choice = random.nextInt(10);
            if (choice == 0 && !done.isEmpty()) {
                undone.push(done.pop());
                replay.apply(undone.peek().inverse());
            } else if (choice == 1 && !undone.isEmpty()) {
                done.push(undone.pop());
                replay.apply(done.peek());
            } else if (choice == 2) {
                replay.show(random.nextInt(replay.steps().size() + 1));
            } else {
                done.push(edit(replay, calls, random));
                undone.clear();
                replay.apply(done.peek());
            }
            assertThat(facts(replay)).isEqualTo(facts(fresh(replay.calls().subList(0, replay.shown()))));
        }
    }

    private static Edit edit(Replay replay, RandomCalls calls, Random random) {
        Step some = replay.steps().get(random.nextInt(replay.steps().size()));
        return switch (random.nextInt(8)) {
            case 0 -> Edit.insert(some.index(), List.of(calls.next()));
            case 1 ->
                replay.steps().size() > 1 ? Uses.removing(replay, List.of(some)) : Edit.replace(some, calls.next());
            case 2, 3 ->
                Edit.replace(
                        some,
                        some.effect() instanceof Descriptor
                                ? calls.descriptor(some.call().get(Param.DEST))
                                : calls.next());
            default -> Edit.insert(replay.steps().size(), List.of(calls.next()));
        };
    }

    private static Replay fresh(List<Call> calls) {
        return Scene.replay(Layout.empty(Api.D3D12).withCalls(calls));
    }

    private static List<String> facts(Replay replay) {
        List<String> facts = new ArrayList<>();
        replay.steps()
                .subList(0, replay.shown())
                .forEach(step -> step.findings().forEach(found -> facts.add(step.index() + found.message())));
        replay.problems().steps().stream()
                .filter(step -> step.index() < replay.shown())
                .forEach(step -> facts.add("problem " + step.index()));
        for (Named named : replay.state().named()) {
            facts.add(named + " " + named.step().index() + " " + named.releasedAt());
            if (named instanceof Resource resource) {
                resource.views().forEach(view -> facts.add("view " + view.step().index()));
            }
        }
        for (Heap heap : replay.state().heaps()) {
            for (long slot = 0; slot < heap.size(); slot++) {
                facts.add(heap + "[" + slot + "] " + heap.summary(slot));
                for (SlotWrite write = heap.writeAt(slot); write != null; write = write.before(heap, slot)) {
                    Descriptor held = write.wrote(heap, slot);
                    facts.add(write.step().index() + " wrote " + (held == null ? null : held.call()));
                }
            }
        }
        facts.add(replay.scope().commandList().heaps().toString());
        return facts;
    }
}
