package org.descry.model.state.command;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;
import org.descry.model.state.Scope;
import org.descry.model.state.binding.RootArguments;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;

/**
 * What the layout's command list has set, as of one call. Immutable.
 *
 * @param start the index of the first call after the previous list was submitted
 * @param heaps the bound heaps, at most one of each type
 */
public record CommandList(int start, Map<HeapType, Heap> heaps, RootArguments compute, RootArguments graphics) {
    public static CommandList startingAt(int start) {
        return new CommandList(start, Map.of(), RootArguments.NONE, RootArguments.NONE);
    }

    /** Those that a command of this type sets or uses. */
    public RootArguments argumentsOf(CallType command) {
        return RootCalls.isGraphics(command) ? graphics : compute;
    }

    public CommandList after(Step step, Scope scope) {
        CallType type = step.call().type();
        if (type == ListCalls.EXECUTE) {
            return startingAt(step.index() + 1);
        }
        if (type == Calls.SET_HEAPS) {
            return binding(step.call().get(Param.HEAPS), scope);
        }
        RootArguments changed = argumentsOf(type).after(step, scope);
        return RootCalls.isGraphics(type)
                ? new CommandList(start, heaps, compute, changed)
                : new CommandList(start, heaps, changed, graphics);
    }

    private CommandList binding(List<String> names, Scope scope) {
        Map<HeapType, Heap> bound = new EnumMap<>(HeapType.class);
        for (String name : names) {
            Heap heap = scope.heap(name);
            if (heap != null && heap.isShaderVisible()) {
                bound.merge(heap.type(), heap, (first, next) -> first.isAssumed() && !next.isAssumed() ? next : first);
            }
        }
        return bound.equals(heaps)
                ? this
                : new CommandList(start, bound, compute.withoutTables(), graphics.withoutTables());
    }
}
