package org.descry.model.state.slot;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import org.descry.model.state.object.Names;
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

    private record Answer(int lastWrite, int lastRelease, BitSet failing) {}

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

    /** For when calls were taken back or changed. */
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
        int lastRelease = names.lastReleaseBefore(usedAt);
        Answers tested = answersFor(heap, test);
        for (int page = Heap.pageOf(first); page <= Heap.pageOf(end - 1); page++) {
            BitSet failing = scan(tested, heap, page, heldAt, -1, test);
            if (lastRelease >= 0) {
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

    private static BitSet scan(Answers known, Heap heap, int page, int time, int lastRelease, Test test) {
        SlotWrite latest = heap.lastWriteToPage(page, time);
        int lastWrite = latest == null ? -1 : latest.time();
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

    private static BitSet scan(Answers known, @Nullable Descriptor @Nullable [] snapshot, int lastRelease, Test test) {
        Answer answer = known.bySnapshot.get(snapshot);
        if (answer == null || answer.lastRelease() != lastRelease) {
            answer = new Answer(
                    -1,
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
        for (int i = 0; i < slots; i++) {
            failing.set(i, !test.passes(held.apply(i)));
        }
        return failing;
    }
}
