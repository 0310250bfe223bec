package org.descry.app.workspace;

import org.descry.model.layout.Call;

/** What is selected, and so what the inspector shows. */
public sealed interface Target {
    Target NOTHING = new Nothing();

    record Nothing() implements Target {}

    /** Slots of the heap that the grid shows. */
    record Slots(SlotRange range) implements Target {}

    record ExistingCall(int index) implements Target {}

    /** A call that is not yet in the layout, and the index that it is to have. */
    record NewCall(Call call, int index) implements Target {}
}
