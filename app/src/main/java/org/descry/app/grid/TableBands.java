package org.descry.app.grid;

import org.descry.app.picture.HeapTables;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.slot.Heap;

/** The descriptor tables that lie over a heap, which the grid can drag. */
public abstract class TableBands extends HeapTables {
    protected TableBands(Bindings bindings, Heap heap) {
        super(bindings, heap);
    }

    /** A table is being dragged to this base, or has been dropped there. */
    public abstract void move(int table, long base, boolean dropped);
}
