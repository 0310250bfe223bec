package org.descry.model.state;

import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.References;
import org.descry.model.state.d3d11.NamedView;
import org.descry.model.state.object.Named;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;

/** What follows from objects that the layout's source did not show. */
public final class Assumptions {
    private Assumptions() {}

    /** Whether the call makes or needs something assumed, which no device could be given. */
    public static boolean dependsOnAssumed(Call call, Scope scope) {
        if (call.isAssumed()) {
            return true;
        }
        if (!scope.state().names().hasAssumed()) {
            return false;
        }
        for (String name : References.in(call)) {
            Named named = scope.find(name);
            if (named != null
                    && (named.isAssumed()
                            || (named instanceof NamedView view
                                    && view.descriptor().viewsAssumed()))) {
                return true;
            }
        }
        return call.type().action() == CallType.Action.CLEAR
                && (dependsOnAssumed(call.get(Param.GPU), scope) || dependsOnAssumed(call.get(Param.CPU), scope));
    }

    private static boolean dependsOnAssumed(Handle handle, Scope scope) {
        Heap heap = scope.heap(handle.heap());
        long slot = heap == null ? -1 : heap.slotOf(handle);
        if (heap == null || slot < 0) {
            return false;
        }
        Descriptor held = scope.held(heap, slot);
        return held == null
                ? heap.isUnknown(slot, scope.time())
                : dependsOnAssumed(
                        held.call(), scope.state().scopeAt(held.step().index()));
    }
}
