package org.descry.app.grid;

import static java.util.Objects.requireNonNull;

import org.descry.app.ui.FlightText;
import org.descry.model.replay.Replay;
import org.descry.model.state.command.InFlight;
import org.descry.model.state.command.Reader;
import org.descry.model.state.command.Submission;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** The slots of a heap that submitted lists may still be reading at the moment that is shown. Good until the state changes. */
public final class SlotsInFlight {
    private final InFlight inFlight;
    private final Heap heap;
    private final int time;
    private @Nullable SlotSet slots;

    private SlotsInFlight(InFlight inFlight, Heap heap, int time) {
        this.inFlight = inFlight;
        this.heap = heap;
        this.time = time;
    }

    /** Null until a queue has been given work, so that other layouts pay nothing. */
    public static @Nullable SlotsInFlight of(Replay replay, Heap heap) {
        InFlight inFlight = replay.state().commands().inFlight();
        return inFlight.hasQueues() ? new SlotsInFlight(inFlight, heap, replay.shown()) : null;
    }

    /** Where it runs, what frees it and which list uses it; empty if the slot is not in flight. */
    public String describe(long slot) {
        Reader reader = inFlight.runningReaderOf(heap, slot, slot + 1, time);
        if (reader == null) {
            return "";
        }
        Submission submission = requireNonNull(reader.submission());
        return "%s. List %s %s it, and call %s submitted that list."
                .formatted(
                        FlightText.whereAndUntil(submission, time),
                        Words.quoted(reader.recording().list().name()),
                        reader.use().isCertain() ? "uses" : "may use",
                        submission.time());
    }

    SlotSet slots() {
        if (slots == null) {
            slots = SlotSet.of(inFlight.runningRanges(heap, time));
        }
        return slots;
    }
}
