package org.descry.model.tools.query;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.layout.CallSummary;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.state.slot.SlotWrite;
import org.descry.model.text.Words;

/** A fact about a slot, as a table shows and sorts it. */
public enum SlotColumn {
    SLOT("Slot"),
    KIND("Kind"),
    RESOURCE("Resource"),
    FORMAT("Format"),
    RANGE("Dimension, range"),
    STATE("State"),
    CALL("Call");

    private final String title;

    SlotColumn(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public String text(Heap heap, long slot) {
        Descriptor held = heap.at(slot);
        SlotWrite write = heap.writeAt(slot);
        return switch (this) {
            case SLOT -> Words.grouped(slot);
            case KIND, RESOURCE, FORMAT -> held == null ? "" : Words.printable(sortText(held));
            case RANGE -> held == null ? "" : ViewFacts.range(held);
            case STATE -> SlotSummary.state(heap.summary(slot)).name().toLowerCase(Locale.ROOT);
            case CALL ->
                write == null
                        ? ""
                        : write.step().index() + " "
                                + CallSummary.verb(write.step().call());
        };
    }

    /** Rows sort by this, and then by {@link #sortNumber}. */
    String sortText(Descriptor held) {
        Object value = switch (this) {
            case KIND -> held.kind().noun();
            case RESOURCE -> held.call().viewed();
            case FORMAT -> ViewFacts.format(held);
            case RANGE -> ViewFacts.shape(held);
            case SLOT, STATE, CALL -> null;
        };
        return value == null ? "" : value.toString();
    }

    long sortNumber(Heap heap, long slot, Descriptor held) {
        return switch (this) {
            case SLOT -> slot;
            case RANGE -> ViewFacts.start(held);
            case STATE -> SlotSummary.of(SlotSummary.state(heap.summary(slot)), DescriptorKind.CBV);
            case CALL -> requireNonNull(heap.writeAt(slot)).step().index();
            case KIND, RESOURCE, FORMAT -> 0;
        };
    }
}
