package org.descry.app.bindings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.descry.api.Severity;
import org.descry.model.d3d.pipeline.Declaration;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.RootParameter;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.Finding;
import org.descry.model.rules.command.ShaderRules;
import org.descry.model.rules.command.TableRules;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.binding.RootArguments;
import org.descry.model.state.binding.Wiring;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/**
 * One way from a variable to what it reads.
 *
 * @param heap null unless it leads to slots, which run from {@code first} up to {@code end}
 * @param call the call to go to otherwise
 */
public record BindingRow(
        String variable,
        String register,
        String parameter,
        String slot,
        String holds,
        @Nullable Severity fault,
        @Nullable Heap heap,
        long first,
        long end,
        int call) {
    /** A row for each variable, and for each range or parameter that no variable uses. */
    static List<BindingRow> of(Bindings bindings) {
        List<BindingRow> rows = new ArrayList<>();
        int command = bindings.scope().time();
        for (Declaration variable : bindings.wiring().uncovered()) {
            rows.add(new BindingRow(
                    variable.name(),
                    variable.registerName(),
                    "none",
                    "",
                    ShaderRules.uncovered(variable).message(),
                    Severity.ERROR,
                    null,
                    0,
                    0,
                    command));
        }
        for (int index = 0; index < bindings.arguments().parameters().size(); index++) {
            addParameter(bindings, index, rows);
        }
        bindings.wiring().wires().stream()
                .filter(wire -> wire.parameter() == Wiring.STATIC)
                .forEach(wire -> rows.add(new BindingRow(
                        wire.variable().name(),
                        wire.variable().registerName(),
                        "static",
                        "",
                        "A static sampler",
                        null,
                        null,
                        0,
                        0,
                        requireNonNull(bindings.arguments().signature()).step().index())));
        bindings.wiring()
                .unchecked()
                .forEach(why ->
                        rows.add(new BindingRow("", "", "unchecked", "", why, Severity.INFO, null, 0, 0, command)));
        return rows;
    }

    boolean covers(@Nullable Heap other, long otherSlot) {
        return heap != null && heap == other && otherSlot >= first && otherSlot < end;
    }

    private static void addParameter(Bindings bindings, int index, List<BindingRow> rows) {
        RootParameter parameter = bindings.arguments().parameters().get(index);
        RootArguments.Argument argument = bindings.arguments().byParameter().get(index);
        List<TableRules.Fault> faults = TableRules.faults(bindings, index);
        String name = parameter.sort().name().toLowerCase(Locale.ROOT) + " " + index;
        for (DescriptorRange range : parameter.ranges()) {
            List<Wiring.Wire> wires = bindings.wiring().wires().stream()
                    .filter(wire -> wire.parameter() == index && wire.range().equals(range))
                    .toList();
            for (int i = 0; i < Math.max(1, wires.size()); i++) {
                Wiring.Wire wire = wires.isEmpty() ? null : wires.get(i);
                long register =
                        wire == null ? range.register() : wire.variable().register();
                long count = wire == null ? range.count() : wire.variable().count();
                String variable = wire == null ? "" : wire.variable().name();
                String registers = DescriptorRange.letter(range.kind())
                        + span(register, count)
                        + (range.space() == 0 ? "" : ", space" + range.space());
                Heap heap = argument == null ? null : argument.heap();
                if (argument == null || heap == null) {
                    Finding misuse = wire == null ? null : ShaderRules.checkWire(wire);
                    String holds = misuse != null
                            ? misuse.message()
                            : argument == null
                                    ? "Not set"
                                    : CallSummary.rootArgument(argument.step().call());
                    Severity worst = misuse != null
                            ? misuse.severity()
                            : argument != null
                                    ? Finding.worst(argument.step().findings())
                                    : parameter.sort() == RootParameter.Sort.TABLE ? Severity.ERROR : Severity.INFO;
                    rows.add(new BindingRow(
                            variable,
                            registers,
                            name,
                            "",
                            holds,
                            worst,
                            null,
                            0,
                            0,
                            argument == null
                                    ? bindings.scope().time()
                                    : argument.step().index()));
                    continue;
                }
                long first = argument.base() + range.offset() + register - range.register();
                long end = count < 1 ? Math.max(first + 1, heap.size()) : first + count;
                Optional<TableRules.Fault> fault = faults.stream()
                        .filter(each -> each.slot() >= Math.min(first, heap.size() - 1) && each.slot() < end)
                        .findFirst();
                rows.add(new BindingRow(
                        variable,
                        registers,
                        name,
                        heap.name() + "[" + span(first, count) + "]",
                        fault.map(TableRules.Fault::message).orElseGet(() -> held(bindings, heap, first, count)),
                        fault.map(each -> each.rule().severity()).orElse(null),
                        first < heap.size() ? heap : null,
                        first,
                        Math.min(end, heap.size()),
                        argument.step().index()));
            }
        }
    }

    private static String held(Bindings bindings, Heap heap, long slot, long count) {
        Descriptor held = slot < heap.size() ? bindings.scope().atSubmission().held(heap, slot) : null;
        return (held == null ? "empty" : CallSummary.descriptor(held.call())) + (count == 1 ? "" : ", ...");
    }

    private static String span(long first, long count) {
        return first + (count == 1 ? "" : count < 1 ? "-" : "-" + (first + count - 1));
    }
}
