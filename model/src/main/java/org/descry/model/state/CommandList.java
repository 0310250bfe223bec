package org.descry.model.state;

import java.util.EnumMap;
import java.util.Map;
import org.descry.model.d3d.HeapType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;

/**
 * What the layout's command list has set, as of one call. Immutable.
 *
 * @param heaps the bound heaps, at most one of each type
 */
public record CommandList(Map<HeapType, Heap> heaps) {
    static final CommandList EMPTY = new CommandList(Map.of());

    /** The list after one more command. What a faulty command gets right still counts, so that one fault gives one finding. */
    CommandList after(Step step, Scope scope) {
        if (step.call().type() != Calls.SET_HEAPS) {
            return this;
        }
        Map<HeapType, Heap> bound = new EnumMap<>(HeapType.class);
        for (String name : step.call().get(Param.HEAPS)) {
            Heap heap = scope.heap(name);
            if (heap != null && heap.isShaderVisible()) {
                bound.putIfAbsent(heap.type(), heap);
            }
        }
        return new CommandList(bound);
    }
}
