package org.descry.model.rules.command;

import java.util.function.Supplier;
import org.descry.api.Severity;
import org.descry.model.layout.Rule;
import org.descry.model.state.slot.Heap;

/**
 * Something wrong with one slot of a table. A table that leaves its heap is blamed on its last slot inside.
 *
 * @param isStatic whether it is a fault of a static range or of the table itself, which no later write could cure
 * @param wording gives the message, which most faults of a long range never need
 */
public record TableFault(Heap heap, long slot, Rule rule, boolean isStatic, Supplier<String> wording) {
    public boolean isError() {
        return rule.severity() == Severity.ERROR;
    }

    public String message() {
        return wording.get();
    }
}
