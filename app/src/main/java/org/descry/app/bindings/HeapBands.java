package org.descry.app.bindings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.descry.api.Severity;
import org.descry.app.grid.TableBands;
import org.descry.model.rules.command.TableFault;
import org.descry.model.rules.command.TableRules;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.command.RootArguments;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The tables of some bindings that lie over one heap. */
final class HeapBands implements TableBands {
    private final BindingsViewModel model;
    private final List<Band> bands = new ArrayList<>();
    private final Map<Long, TableFault> faults = new HashMap<>();

    HeapBands(BindingsViewModel model, Bindings bindings, Heap heap) {
        this.model = model;
        for (RootArguments.Placed placed : bindings.arguments().ranges()) {
            if (placed.heap() == heap && placed.first() < placed.end()) {
                bands.add(new Band(
                        placed.parameter(),
                        placed.first() - placed.range().offset(),
                        placed.first(),
                        placed.end(),
                        placed.range().kind(),
                        slot -> bindings.labelOf(placed, slot)));
            }
        }
        bands.stream()
                .map(Band::table)
                .distinct()
                .flatMap(table -> TableRules.faults(bindings, table).stream())
                .forEach(fault ->
                        faults.merge(fault.slot(), fault, (first, second) -> first.isError() ? first : second));
    }

    @Override
    public List<Band> bands() {
        return bands;
    }

    @Override
    public @Nullable Severity faultAt(long slot) {
        TableFault fault = faults.get(slot);
        return fault == null ? null : fault.rule().severity();
    }

    @Override
    public List<String> describe(long slot) {
        return Stream.concat(
                        bands.stream()
                                .filter(band -> slot >= band.first() && slot < band.end())
                                .map(band -> "Table " + band.table() + ": "
                                        + band.label().apply(slot)),
                        Stream.ofNullable(faults.get(slot)).map(TableFault::message))
                .toList();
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
