package org.descry.model.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.rules.Scene;
import org.descry.model.state.Scope;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.CommandState;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.command.Reader;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.command.Recording;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timed;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;
import org.descry.model.tools.edit.Uses;
import org.junit.jupiter.api.Test;

class IncrementalReplayTest {
    @Property(tries = 150, seed = "41")
    void afterAnyEditsUndoRedoAndHistoryJumpsTheStateIsThatOfAFreshReplay(@ForAll long seed) {
        Random random = new Random(seed);
        Api api = random.nextInt(8) == 0 ? Api.D3D11 : Api.D3D12;
        RandomCalls calls = new RandomCalls(random, api);
        Replay replay = fresh(api, calls.opening());
        Deque<Edit> done = new ArrayDeque<>();
        Deque<Edit> undone = new ArrayDeque<>();

        for (int move = 0; move < 50; move++) {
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
            // History moves the state, and leaves each call the verdict that it has in the whole layout.
            Replay whole = fresh(api, replay.calls());
            assertThat(verdicts(replay)).isEqualTo(verdicts(whole));
            assertThat(state(replay))
                    .isEqualTo(state(
                            replay.isRewound() ? fresh(api, replay.calls().subList(0, replay.shown())) : whole));
        }
    }

    @Property(tries = 500, seed = "42")
    void noVerdictDependsOnWhereBatchesEndOrOnWhenItIsAskedFor(@ForAll long seed) {
        Random random = new Random(seed);
        List<Call> calls = layout(random, Api.D3D12);
        Replay batched = fresh(Api.D3D12, List.of());
        for (int first = 0; first < calls.size(); ) {
            int end = Math.min(calls.size(), first + 1 + random.nextInt(9));
            batched.appendAll(calls.subList(first, end));
            first = end;
        }
        Replay whole = fresh(Api.D3D12, calls);

        assertThat(verdicts(batched)).isEqualTo(verdicts(whole));
        assertThat(state(batched)).isEqualTo(state(whole));
        for (Step step : whole.steps()) {
            assertThat(whole.check(step.call(), step.index()))
                    .as("call %s", step.index())
                    .isEqualTo(step.findings());
        }
    }

    @Property(tries = 100, seed = "43")
    void aFixThatInsertsCallsClearsItsFindingAndIsItselfClean(@ForAll long seed) {
        List<Call> calls = layout(new Random(seed), Api.D3D12);
        for (Step step : fresh(Api.D3D12, calls).problems().steps()) {
            for (Finding found : step.findings()) {
                for (Fix fix : found.ideas().stream().filter(Fix::inserts).toList()) {
                    List<Step> after = fresh(
                                    Api.D3D12,
                                    Edit.insert(step.index(), fix.insertedBefore())
                                            .appliedTo(calls))
                            .steps();
                    int moved = step.index() + fix.insertedBefore().size();
                    assertThat(after.subList(step.index(), moved))
                            .as(fix.title())
                            .flatMap(Step::findings)
                            .isEmpty();
                    assertThat(after.get(moved).findings())
                            .flatMap(Finding::ideas)
                            .as(found.message())
                            .doesNotContain(fix);
                }
            }
        }
    }

    @Test
    void theRandomLayoutsHoldEveryKindOfCallAndBreakTheRulesOfUse() {
        Set<CallType> types = new HashSet<>();
        Set<String> rules = new HashSet<>();
        for (int seed = 0; seed < 600; seed++) {
            Api api = seed % 8 == 0 ? Api.D3D11 : Api.D3D12;
            for (Step step : fresh(api, layout(new Random(seed), api)).steps()) {
                types.add(step.call().type());
                step.findings().forEach(found -> rules.add(found.rule().id()));
            }
        }
        assertThat(types).containsAll(Calls.of(Api.D3D12)).containsAll(Calls.of(Api.D3D11));
        assertThat(rules)
                .contains(
                        "table.slot.read",
                        "table.slot.array",
                        "table.rewritten",
                        "root.submission",
                        "list.released",
                        "flight.slot",
                        "flight.release",
                        "submit.again",
                        "bundle.heaps",
                        "bind11.displaced");
    }

    private static List<Call> layout(Random random, Api api) {
        RandomCalls source = new RandomCalls(random, api);
        List<Call> calls = new ArrayList<>(source.opening());
        for (int i = 0; i < 40; i++) {
            calls.addAll(source.next());
        }
        return calls;
    }

    private static Edit edit(Replay replay, RandomCalls calls, Random random) {
        Step some = replay.steps().get(random.nextInt(replay.steps().size()));
        List<Step> writes = replay.steps().stream()
                .filter(step -> step.effect() instanceof Descriptor)
                .toList();
        return switch (random.nextInt(10)) {
            case 0 -> Edit.insert(some.index(), calls.next());
            case 1 -> replay.steps().size() > 1 ? Uses.removing(replay, List.of(some)) : Edit.insert(0, calls.next());
            case 2 -> Edit.replace(some, calls.next().get(0));
            case 3, 4 -> {
                Step write = writes.isEmpty() ? null : writes.get(random.nextInt(writes.size()));
                yield write == null
                        ? Edit.insert(0, calls.next())
                        : Edit.replace(write, calls.descriptor(write.call().get(Param.DEST)));
            }
            default -> Edit.insert(replay.steps().size(), calls.next());
        };
    }

    private static Replay fresh(Api api, List<Call> calls) {
        Replay replay = Scene.replay(Layout.empty(api));
        replay.appendAll(calls);
        return replay;
    }

    private static List<Object> verdicts(Replay replay) {
        List<Object> facts = new ArrayList<>();
        for (Step step : replay.problems().steps()) {
            step.findings()
                    .forEach(found -> facts.add(
                            List.of(step.index() + " " + found.rule().id() + " " + found.message(), found.ideas())));
        }
        facts.add(replay.steps().stream()
                .filter(step -> !step.findings().isEmpty())
                .count());
        Stream.of(Severity.values())
                .forEach(severity -> facts.add(replay.problems().count(severity)));
        facts.add(replay.problems().unchecked());
        return facts;
    }

    private static List<String> state(Replay replay) {
        List<String> facts = new ArrayList<>();
        Scope now = replay.scope();
        CommandState commands = replay.state().commands();
        facts.add(now.descriptorMemory() + " " + now.staticSamplerCount() + " " + commands.frameAt(now.time()));
        facts.add(commands.pending().stream()
                .map(Recording::time)
                .sorted()
                .toList()
                .toString());
        commands.submissions().all().forEach(run -> facts.add(run.time() + " until " + run.finishedAt()));
        addRecordings(commands.ownList(), facts);
        for (Named named : replay.state().named()) {
            InFlight.User user = commands.inFlight().userOf(named, now.time());
            facts.add(named + " " + named.time() + " " + named.releasedAt() + " "
                    + (user == null ? null : user.submission().time()));
            if (named instanceof Resource resource) {
                resource.views().forEach(view -> facts.add("view " + view.step().index()));
            } else if (named instanceof CommandList list) {
                addRecordings(list, facts);
            }
        }
        for (Heap heap : replay.state().heaps()) {
            for (long slot = 0; slot < heap.size(); slot += slot < 8 ? 1 : 13) {
                Reader reader = commands.inFlight().readerOf(heap, slot, slot + 1, now.time());
                facts.add(heap + "[" + slot + "] " + heap.summary(slot) + " "
                        + (reader == null ? null : reader.use().command().index()));
                for (SlotWrite write = heap.writeAt(slot);
                        write != null;
                        write = heap.writeBefore(slot, write.time())) {
                    facts.add(write.time() + " wrote "
                            + (write.wrote(slot) == null
                                    ? null
                                    : write.wrote(slot).step().index()));
                }
            }
        }
        return facts;
    }

    private static void addRecordings(CommandList list, List<String> facts) {
        for (Recording recording : list.recordings()) {
            facts.add("%s %s %s %s %s"
                    .formatted(
                            recording.time(),
                            recording.closedAt(),
                            recording.pendingUntil(),
                            recording.commands().stream().map(Recorded::time).toList(),
                            recording.stateAt(Timed.NEVER).heaps()));
        }
    }
}
