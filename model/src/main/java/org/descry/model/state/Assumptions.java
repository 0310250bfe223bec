package org.descry.model.state;

import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.References;
import org.descry.model.state.d3d11.NamedView;
import org.descry.model.state.object.Named;
import org.descry.model.state.slot.CopiedRun;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;

/** What follows from objects that the layout's source did not show. */
public final class Assumptions {
    private Assumptions() {}

    /** Whether the slot looks empty only because nothing says what an assumed heap held. */
    public static boolean hide(Heap heap, long slot, Scope scope) {
        Heap in = heap;
        long at = slot;
        int time = scope.time();
        while (scope.state().hasAssumed()) {
            SlotWrite write = in.writeAt(at);
            while (write != null && write.step().index() >= time) {
                write = write.before(in, at);
            }
            if (!(write instanceof CopiedRun run)) {
                return write == null && in.isAssumed();
            }
            at = run.sourceOf(at);
            in = run.source();
            time = run.step().index();
        }
        return false;
    }

    /** Whether the call makes or needs something assumed, which no device could be given. */
    public static boolean dependsOnAssumed(Call call, Scope scope) {
        if (call.isAssumed()) {
            return true;
        }
        if (!scope.state().hasAssumed()) {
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
        return call.type().takes(Param.GPU)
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
                ? hide(heap, slot, scope)
                : dependsOnAssumed(
                        held.call(), scope.state().scopeAt(held.step().index()));
    }
}
