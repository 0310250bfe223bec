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
import org.descry.model.rules.command.TableFault;
import org.descry.model.rules.command.TableRules;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.command.RootArguments;
import org.descry.model.state.object.Named;
import org.descry.model.state.pipeline.Wiring;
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
        for (Declaration variable : bindings.pipeline().uncovered()) {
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
        bindings.pipeline().wires().stream()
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
        bindings.pipeline()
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
        RootArguments.Argument argument = bindings.arguments().at(index);
        List<TableFault> faults = TableRules.faults(bindings, index);
        String name = parameter.sort().name().toLowerCase(Locale.ROOT) + " " + index;
        for (DescriptorRange range : parameter.ranges()) {
            List<Wiring.Wire> wires = bindings.pipeline().wiresOf(index, range);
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
                    Named released = argument == null ? null : released(argument.buffer(), bindings);
                    boolean inherited = argument == null
                            && bindings.command().recording().list().isBundle();
                    String holds = misuse != null
                            ? misuse.message()
                            : released != null
                                    ? wasReleased(released)
                                    : argument == null
                                            ? (inherited ? "Inherited from the list that runs the bundle" : "Not set")
                                            : CallSummary.rootArgument(
                                                    argument.step().call());
                    Severity worst = misuse != null
                            ? misuse.severity()
                            : released != null
                                    ? Severity.ERROR
                                    : argument != null
                                            ? Finding.worst(argument.step().findings())
                                            : parameter.sort() == RootParameter.Sort.TABLE && !inherited
                                                    ? Severity.ERROR
                                                    : Severity.INFO;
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
                Optional<TableFault> fault = faults.stream()
                        .filter(each -> each.slot() >= Math.min(first, heap.size() - 1) && each.slot() < end)
                        .findFirst();
                rows.add(new BindingRow(
                        variable,
                        registers,
                        name,
                        heap.name() + "[" + span(first, count) + "]",
                        released(heap, bindings) != null
                                ? wasReleased(heap)
                                : fault.map(TableFault::message)
                                        .orElseGet(() -> held(
                                                bindings,
                                                new RootArguments.Placed(
                                                        index, range, heap, argument.base() + range.offset()),
                                                first,
                                                count)),
                        released(heap, bindings) != null
                                ? Severity.ERROR
                                : fault.map(each -> each.rule().severity()).orElse(null),
                        first < heap.size() ? heap : null,
                        first,
                        Math.min(end, heap.size()),
                        argument.step().index()));
            }
        }
    }

    private static String held(Bindings bindings, RootArguments.Placed placed, long slot, long count) {
        Descriptor held = slot < placed.heap().size() ? bindings.held(placed, slot) : null;
        return (held == null ? "empty" : CallSummary.descriptor(held.call())) + (count == 1 ? "" : ", ...");
    }

    /** The object, if it is gone by the time that the list runs. */
    private static @Nullable Named released(@Nullable Named object, Bindings bindings) {
        return object != null && object.releasedAt() < bindings.runTime() ? object : null;
    }

    private static String wasReleased(Named object) {
        return "Call " + object.releasedAt() + " releases " + object + " before the list runs.";
    }

    private static String span(long first, long count) {
        return first + (count == 1 ? "" : count < 1 ? "-" : "-" + (first + count - 1));
    }
}
