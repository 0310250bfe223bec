package org.descry.model.state.slot;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of slots. Its looks and counts are worked out when asked for, so that writing a slot stays cheap. */
final class SlotPage {
    static final int SHIFT = 10;
    static final int SIZE = 1 << SHIFT;
    static final int MASK = SIZE - 1;
    static final int OUTDATED = -1;

    final @Nullable SlotWrite[] writes;
    final byte[] looks;
    final int[] counts = new int[SlotState.values().length];
    byte strongest;
    int epoch = OUTDATED;

    SlotPage(int slots) {
        writes = new SlotWrite[slots];
        looks = new byte[slots];
    }

    void summarise(Heap heap, long firstSlot, int now) {
        Arrays.fill(counts, 0);
        strongest = SlotSummary.EMPTY;
        for (int i = 0; i < writes.length; i++) {
            SlotWrite write = writes[i];
            Descriptor held = write == null ? null : write.wrote(heap, firstSlot + i);
            SlotState state = write == null || held == null
                    ? SlotState.EMPTY
                    : write.step().hasError() ? SlotState.FAULTY : held.state();
            looks[i] = held == null ? SlotSummary.EMPTY : SlotSummary.of(state, held.kind());
            counts[SlotSummary.stateIndex(state)]++;
            strongest = (byte) Math.max(strongest, looks[i]);
        }
        epoch = now;
    }
}
