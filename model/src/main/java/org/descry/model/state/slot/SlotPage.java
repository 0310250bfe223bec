package org.descry.model.state.slot;

import java.util.Arrays;
import org.descry.model.state.object.Timed;
import org.jspecify.annotations.Nullable;

/** A run of slots. Its summaries and counts are worked out when asked for, so that writing a slot stays cheap. */
final class SlotPage {
    static final int SHIFT = 10;
    static final int SIZE = 1 << SHIFT;
    static final int MASK = SIZE - 1;
    private static final int OUTDATED = -1;

    final SlotHistory history;
    final byte[] summaries;
    final int[] counts = new int[SlotState.values().length];
    byte strongest;
    /** A bit for each summary that some slot has. */
    long present;

    private final long firstSlot;
    private int epoch = OUTDATED;
    private @Nullable Descriptor @Nullable [] snapshot;

    SlotPage(long firstSlot, int slots) {
        this.firstSlot = firstSlot;
        history = new SlotHistory(slots);
        summaries = new byte[slots];
    }

    void outdate() {
        epoch = OUTDATED;
        snapshot = null;
    }

    /** What the slots hold now. All copies made before the next write share the array, so nothing may change it. */
    @Nullable
    Descriptor[] snapshot() {
        if (snapshot == null) {
            snapshot = new Descriptor[summaries.length];
            for (int i = 0; i < snapshot.length; i++) {
                SlotWrite write = history.latestBefore(i, Timed.NEVER);
                snapshot[i] = Descriptor.share(write == null ? null : write.wrote(firstSlot + i));
            }
        }
        return snapshot;
    }

    void summarise(int now) {
        if (epoch == now) {
            return;
        }
        Arrays.fill(counts, 0);
        strongest = SlotSummary.EMPTY;
        present = 0;
        SlotWrite lastWrite = null;
        Descriptor lastHeld = null;
        SlotState state = SlotState.EMPTY;
        for (int i = 0; i < summaries.length; i++) {
            SlotWrite write = history.latestBefore(i, Timed.NEVER);
            Descriptor held = write == null ? null : write.wrote(firstSlot + i);
            if (write == null || held == null) {
                state = SlotState.EMPTY;
            } else if (write != lastWrite || held != lastHeld) {
                state = write.step().hasError() ? SlotState.FAULTY : held.state();
            }
            lastWrite = write;
            lastHeld = held;
            summaries[i] = held == null ? SlotSummary.EMPTY : SlotSummary.of(state, held.kind());
            present |= 1L << summaries[i];
            counts[SlotSummary.stateIndex(state)]++;
            strongest = (byte) Math.max(strongest, summaries[i]);
        }
        epoch = now;
    }
}
