package org.descry.model.layout;

import org.descry.model.struct.Desc;

/** The names of other objects that a call uses. */
public final class References {
    private References() {}

    public static boolean mentions(Call call, String name) {
        return !renamed(call, name, name + "'").equals(call);
    }

    /** The call with every use of {@code from} changed to {@code to}. The name that it gives is left alone. */
    public static Call renamed(Call call, String from, String to) {
        Call changed = call;
        for (Param<?> param : call.type().params()) {
            changed = renamedIn(changed, param, from, to);
        }
        return changed;
    }

    @SuppressWarnings("unchecked") // A value is renamed into another of its own class.
    private static <T> Call renamedIn(Call call, Param<T> param, String from, String to) {
        T value = call.given(param);
        if (value == null || param.kind() == Param.Kind.NEW_NAME) {
            return call;
        }
        T changed = (T) renamedValue(value, from, to);
        return changed.equals(value) ? call : call.with(param, changed);
    }

    private static Object renamedValue(Object value, String from, String to) {
        if (value instanceof Handle handle && handle.heap().equals(from)) {
            return new Handle(to, handle.distance(), handle.inBytes());
        }
        if (value instanceof Desc desc && from.equals(desc.addressed())) {
            return desc.addressing(to);
        }
        return from.equals(value) ? to : value;
    }
}
