package org.descry.model.rules.command;

import java.util.function.Supplier;
import org.descry.api.Severity;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Rule;
import org.descry.model.rules.heap.HandleRules;
import org.descry.model.state.Scope;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with one slot of a table. A table that leaves its heap is blamed on its last slot inside.
 *
 * @param isStatic whether it is a fault of a static range or of the table itself, which no later write could cure
 * @param needed how many slots the heap would need, if the fault is that it has too few; else 0
 * @param wording gives the message, which most faults of a long range never need
 */
public record TableFault(Heap heap, long slot, Rule rule, boolean isStatic, long needed, Supplier<String> wording) {
    public boolean isError() {
        return rule.severity() == Severity.ERROR;
    }

    /** A fix finds a heap by its name, which a released heap no longer has. */
    @Nullable
    Fix growth(Scope scope) {
        return scope.heap(heap.name()) == heap ? HandleRules.grow(heap, needed) : null;
    }

    public String message() {
        return wording.get();
    }
}
