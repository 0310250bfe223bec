package org.descry.model.state.slot;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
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

    private static final Test NOT_STALE = held -> true;

    private final Map<Key, @Nullable Answer[]> answers = new HashMap<>();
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
        @Nullable Answer[] tested = answersFor(heap, test);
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

    private @Nullable Answer[] answersFor(Heap heap, Test test) {
        return answers.computeIfAbsent(new Key(heap, test), key -> new Answer[Heap.pageOf(heap.size() - 1) + 1]);
    }

    private static BitSet scan(@Nullable Answer[] known, Heap heap, int page, int time, int lastRelease, Test test) {
        int lastWrite = heap.lastWriteToPage(page, time);
        Answer answer = known[page];
        if (answer == null || answer.lastWrite() != lastWrite || answer.lastRelease() != lastRelease) {
            answer = new Answer(lastWrite, lastRelease, new BitSet());
            long start = (long) page << SlotPage.SHIFT;
            for (int i = 0; i < Math.min(SlotPage.SIZE, heap.size() - start); i++) {
                answer.failing().set(i, !test.passes(heap.heldBefore(start + i, time)));
            }
            known[page] = answer;
        }
        return answer.failing();
    }
}
