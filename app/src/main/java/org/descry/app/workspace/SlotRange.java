package org.descry.app.workspace;

/**
 * The selected slots, both ends included.
 *
 * @param anchor where the selection began
 * @param focus the end that the keyboard moves
 */
public record SlotRange(long anchor, long focus) {
    public static SlotRange of(long slot) {
        return new SlotRange(slot, slot);
    }

    public long first() {
        return Math.min(anchor, focus);
    }

    public long last() {
        return Math.max(anchor, focus);
    }

    public long count() {
        return last() - first() + 1;
    }
}
