package org.descry.model.state.slot;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** The slots of one heap that static ranges hold still until their command list is submitted. */
public final class Pins {
    /** {@code lowest} and {@code highest} bound this pin and all before it in its list, which ends most searches at once. */
    private record Pin(Step table, long first, long end, long lowest, long highest) {}

    private final List<Pin> pins = new ArrayList<>();

    /** The call that set a static range over one of these slots, in the list that is open at that time; or null. */
    public @Nullable Step holder(long first, long end, Scope scope) {
        int listStart = pins.isEmpty() ? 0 : scope.commandList().start();
        for (int i = pins.size() - 1; i >= 0 && pins.get(i).table().index() >= listStart; i--) {
            Pin pin = pins.get(i);
            if (pin.table().index() < scope.time()) {
                if (first < pin.end() && end > pin.first()) {
                    return pin.table();
                }
                if (first >= pin.highest() || end <= pin.lowest()) {
                    return null;
                }
            }
        }
        return null;
    }

    public void add(Step table, int listStart, long first, long end) {
        Pin last = pins.isEmpty() ? null : pins.get(pins.size() - 1);
        pins.add(
                last == null || last.table().index() < listStart
                        ? new Pin(table, first, end, first, end)
                        : new Pin(table, first, end, Math.min(first, last.lowest()), Math.max(end, last.highest())));
    }

    public void remove(Step table) {
        while (!pins.isEmpty() && pins.get(pins.size() - 1).table() == table) {
            pins.remove(pins.size() - 1);
        }
    }
}
