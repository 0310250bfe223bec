package org.descry.model.state.slot;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.descry.model.state.object.Names;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/**
 * Finds the slots of a range that fail a test. It remembers the answer for each page of a long range until that page is
 * written, so that a draw over a large array costs a step for each page and not for each slot.
 */
public final class SlotScans {
    /** A shorter range is quicker to test than to look up. */
    private static final int SHORTEST_REMEMBERED = 65;

    /** Equal tests must give equal answers. */
    public interface Test {
        boolean passes(@Nullable Descriptor held);
    }

    private record Key(Heap heap, Test test) {}

    /** Replaying a call makes a new step, so an answer holds for as long as these two are the latest. */
    private record Answer(
            @Nullable Step lastWrite, @Nullable Step lastRelease, BitSet failing) {}

    /** What is known of one heap under one test: by page, and by the snapshots that its long copies hold. */
    private static final class Answers {
        final @Nullable Answer[] byPage;
        final Map<@Nullable Object, Answer> bySnapshot = new WeakHashMap<>();

        Answers(Heap heap) {
            byPage = new Answer[Heap.pageOf(heap.size() - 1) + 1];
        }
    }

    /** Stands for the test of staleness among the keys. */
    private static final Test NOT_STALE = held -> true;

    private final Map<Key, Answers> answers = new HashMap<>();
    private final Names names;

    public SlotScans(Names names) {
        this.names = names;
    }

    /** For when a descriptor was changed in place, or a heap is gone. */
    public void forget() {
        answers.clear();
    }

    /**
     * Visits, in order, the slots whose descriptor at {@code heldAt} fails the test or is stale at {@code usedAt}, for as
     * long as the visitor returns true.
     */
    public void visitFailing(
            Heap heap, long first, long end, Test test, int heldAt, int usedAt, LongPredicate visitor) {
        if (end - first < SHORTEST_REMEMBERED) {
            for (long slot = first; slot < end; slot++) {
                Descriptor held = heap.heldBefore(slot, heldAt);
                if ((!test.passes(held) || isStale(held, usedAt)) && !visitor.test(slot)) {
                    return;
                }
            }
            return;
        }
        Step lastRelease = names.lastReleaseBefore(usedAt);
        Answers tested = answersFor(heap, test);
        for (int page = Heap.pageOf(first); page <= Heap.pageOf(end - 1); page++) {
            BitSet failing = scan(tested, heap, page, heldAt, null, test);
            if (lastRelease != null) {
                failing = (BitSet) failing.clone();
                failing.or(scan(
                        answersFor(heap, NOT_STALE), heap, page, heldAt, lastRelease, held -> !isStale(held, usedAt)));
            }
            long start = (long) page << SlotPage.SHIFT;
            for (int i = failing.nextSetBit((int) Math.max(0, first - start));
                    i >= 0 && start + i < end;
                    i = failing.nextSetBit(i + 1)) {
                if (!visitor.test(start + i)) {
                    return;
                }
            }
        }
    }

    private static boolean isStale(@Nullable Descriptor held, int time) {
        return held != null && held.releasedBy(time) != null;
    }

    private Answers answersFor(Heap heap, Test test) {
        return answers.computeIfAbsent(new Key(heap, test), key -> new Answers(heap));
    }

    private static BitSet scan(Answers known, Heap heap, int page, int time, @Nullable Step lastRelease, Test test) {
        SlotWrite latest = heap.lastWriteToPage(page, time);
        Step lastWrite = latest == null ? null : latest.step();
        Answer answer = known.byPage[page];
        if (answer == null || answer.lastWrite() != lastWrite || answer.lastRelease() != lastRelease) {
            long start = (long) page << SlotPage.SHIFT;
            int slots = (int) Math.min(SlotPage.SIZE, heap.size() - start);
            BitSet failing = latest instanceof CopiedRun run
                            && run.start() <= start
                            && run.start() + run.count() >= start + slots
                    ? run.select(start, slots, snapshot -> scan(known, snapshot, lastRelease, test))
                    : failing(slots, i -> heap.heldBefore(start + i, time), test);
            answer = new Answer(lastWrite, lastRelease, failing);
            known.byPage[page] = answer;
        }
        return answer.failing();
    }

    private static BitSet scan(
            Answers known, @Nullable Descriptor @Nullable [] snapshot, @Nullable Step lastRelease, Test test) {
        Answer answer = known.bySnapshot.get(snapshot);
        if (answer == null || answer.lastRelease() != lastRelease) {
            answer = new Answer(
                    null,
                    lastRelease,
                    snapshot == null
                            ? failing(SlotPage.SIZE, i -> null, test)
                            : failing(snapshot.length, i -> snapshot[i], test));
            known.bySnapshot.put(snapshot, answer);
        }
        return answer.failing();
    }

    private static BitSet failing(int slots, IntFunction<@Nullable Descriptor> held, Test test) {
        BitSet failing = new BitSet();
        Descriptor previous = null;
        for (int i = 0; i < slots; i++) {
            // Unused slots are often filled with copies of one descriptor.
            Descriptor next = held.apply(i);
            failing.set(i, (i > 0 && next == previous) ? failing.get(i - 1) : !test.passes(next));
            previous = next;
        }
        return failing;
    }
}
