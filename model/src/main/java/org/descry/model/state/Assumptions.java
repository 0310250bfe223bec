package org.descry.model.state;

import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.References;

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
    public static boolean underlie(Call call, Scope scope) {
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
                && (underlie(call.get(Param.GPU), scope) || underlie(call.get(Param.CPU), scope));
    }

    private static boolean underlie(Handle handle, Scope scope) {
        Heap heap = scope.heap(handle.heap());
        long slot = heap == null ? -1 : heap.slotOf(handle);
        if (heap == null || slot < 0) {
            return false;
        }
        Descriptor held = scope.held(heap, slot);
        return held == null
                ? hide(heap, slot, scope)
                : underlie(held.call(), scope.state().scopeAt(held.step().index()));
    }
}
