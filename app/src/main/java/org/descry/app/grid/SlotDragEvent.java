package org.descry.app.grid;

import javafx.event.Event;
import javafx.event.EventType;

/** The selected slots are being dragged. It bubbles up from the grid to whoever copies them. */
public final class SlotDragEvent extends Event {
    public static final EventType<SlotDragEvent> STARTED = new EventType<>("SLOT_DRAG_STARTED");
    public static final EventType<SlotDragEvent> DROPPED = new EventType<>("SLOT_DRAG_DROPPED");

    private static final long serialVersionUID = 1;

    private final long slot;

    SlotDragEvent(EventType<SlotDragEvent> type, long slot) {
        super(type);
        this.slot = slot;
    }

    /** Where the first of the dragged slots is, in the heap that the grid now shows. */
    public long slot() {
        return slot;
    }
}
