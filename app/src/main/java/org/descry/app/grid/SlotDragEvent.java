package org.descry.app.grid;

import javafx.event.Event;
import javafx.event.EventType;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.SlotSet;

/** Something is dragged to a slot. It bubbles up from the grid or the table to whoever changes the layout. */
public final class SlotDragEvent extends Event {
    public static final EventType<SlotDragEvent> STARTED = new EventType<>("SLOT_DRAG_STARTED");
    public static final EventType<SlotDragEvent> DROPPED = new EventType<>("SLOT_DRAG_DROPPED");

    private static final long serialVersionUID = 1;

    /** What is dragged. */
    public sealed interface Load {}

    public record Slots(Heap heap, SlotSet slots) implements Load {}

    public record Resource(String name) implements Load {}

    private final transient Load load;
    private final transient Heap heap;
    private final long slot;

    public SlotDragEvent(EventType<SlotDragEvent> type, Load load, Heap heap, long slot) {
        super(type);
        this.load = load;
        this.heap = heap;
        this.slot = slot;
    }

    public Load load() {
        return load;
    }

    public Heap heap() {
        return heap;
    }

    /** The first of the slots of {@link #heap} that the load is over. */
    public long slot() {
        return slot;
    }
}
