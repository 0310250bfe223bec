package org.descry.model.state.slot;

import org.descry.model.d3d.descs.DescriptorKind;

/** A slot's state and kind in one byte. Of two summaries, the greater is the one that must not be missed. */
@SuppressWarnings("EnumOrdinal") // A summary never leaves the process.
public final class SlotSummary {
    public static final byte EMPTY = 0;
    /** One more than the greatest summary. */
    public static final int LIMIT = SlotState.values().length << 3;

    private static final SlotState[] STATES = SlotState.values();
    private static final DescriptorKind[] KINDS = DescriptorKind.values();

    private SlotSummary() {}

    public static byte of(SlotState state, DescriptorKind kind) {
        return (byte) (state.ordinal() << 3 | kind.ordinal());
    }

    public static SlotState state(int summary) {
        return STATES[summary >> 3];
    }

    /** Means nothing for an empty slot. */
    public static DescriptorKind kind(int summary) {
        return KINDS[Math.min(summary & 7, KINDS.length - 1)];
    }

    static int stateIndex(SlotState state) {
        return state.ordinal();
    }
}
