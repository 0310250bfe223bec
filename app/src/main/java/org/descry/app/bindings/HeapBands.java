package org.descry.app.bindings;

import org.descry.app.grid.TableBands;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.slot.Heap;

/** Tables that the Bindings view model moves when they are dragged. */
final class HeapBands extends TableBands {
    private final BindingsViewModel model;

    HeapBands(BindingsViewModel model, Bindings bindings, Heap heap) {
        super(bindings, heap);
        this.model = model;
    }

    @Override
    public void move(int table, long base, boolean dropped) {
        if (dropped) {
            model.moveTable(table, base);
        } else {
            model.tryTable(table, base);
        }
    }
}
