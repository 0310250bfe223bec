package org.descry.app.bindings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
import org.descry.model.state.slot.SlotWrite;
import org.jspecify.annotations.Nullable;

/**
 * One way from a variable to what it reads.
 *
 * @param heap null unless it leads to slots, which run from {@code first} up to {@code end}
 * @param call the call to go to, or -1 where the slots still hold what the GPU reads and the row goes to them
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
        Heap heap = argument == null ? null : argument.heap();
        List<TableFault> faults = TableRules.faults(bindings, index);
        int call = argument == null ? bindings.scope().time() : argument.step().index();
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
                String name = parameter.sort().name().toLowerCase(Locale.ROOT) + " " + index;
                if (argument == null || heap == null) {
                    Verdict verdict = ofArgument(bindings, parameter, argument, wire);
                    rows.add(new BindingRow(
                            variable, registers, name, "", verdict.text(), verdict.fault(), null, 0, 0, call));
                } else {
                    RootArguments.Placed placed =
                            new RootArguments.Placed(index, range, heap, argument.base() + range.offset());
                    long first = placed.first() + register - range.register();
                    long end = count < 1 ? Math.max(first + 1, heap.size()) : first + count;
                    Verdict verdict = ofSlots(bindings, placed, first, end, faults);
                    boolean inHeap = first < heap.size();
                    SlotWrite read = inHeap ? heap.writeBefore(first, bindings.heldAt(placed)) : null;
                    SlotWrite last = inHeap ? heap.writeAt(first) : null;
                    SlotWrite later = last == read ? null : last;
                    rows.add(new BindingRow(
                            variable,
                            registers,
                            name,
                            heap.name() + "[" + span(first, count) + "]",
                            later == null ? verdict.text() : overwritten(verdict.text(), heap, first, later),
                            verdict.fault(),
                            inHeap ? heap : null,
                            first,
                            Math.min(end, heap.size()),
                            inHeap && later == null ? -1 : read == null ? call : read.time()));
                }
            }
        }
    }

    private record Verdict(String text, @Nullable Severity fault) {}

    private static Verdict ofArgument(
            Bindings bindings,
            RootParameter parameter,
            RootArguments.@Nullable Argument argument,
            Wiring.@Nullable Wire wire) {
        Finding misuse = wire == null ? null : ShaderRules.checkWire(wire);
        if (misuse != null) {
            return new Verdict(misuse.message(), misuse.severity());
        }
        if (argument == null) {
            return bindings.command().recording().list().isBundle()
                    ? new Verdict("Inherited from the list that runs the bundle", Severity.INFO)
                    : new Verdict(
                            "Not set", parameter.sort() == RootParameter.Sort.TABLE ? Severity.ERROR : Severity.INFO);
        }
        Named buffer = argument.buffer();
        return buffer != null && buffer.releasedAt() < bindings.runTime()
                ? released(buffer)
                : new Verdict(
                        CallSummary.rootArgument(argument.step().call()),
                        Finding.worst(argument.step().findings()));
    }

    private static Verdict ofSlots(
            Bindings bindings, RootArguments.Placed placed, long first, long end, List<TableFault> faults) {
        Heap heap = placed.heap();
        if (heap.releasedAt() < bindings.runTime()) {
            return released(heap);
        }
        for (TableFault fault : faults) {
            if (fault.slot() >= Math.min(first, heap.size() - 1) && fault.slot() < end) {
                return new Verdict(fault.message(), fault.rule().severity());
            }
        }
        Descriptor held = first < heap.size() ? bindings.held(placed, first) : null;
        return new Verdict(
                (held == null ? "empty" : CallSummary.descriptor(held.call())) + (end - first == 1 ? "" : ", ..."),
                null);
    }

    private static String overwritten(String holds, Heap heap, long slot, SlotWrite later) {
        return "%s%s Call %s overwrites %s[%s]."
                .formatted(holds, holds.endsWith(".") ? "" : ".", later.time(), heap.name(), slot);
    }

    private static Verdict released(Named object) {
        return new Verdict(
                "Call " + object.releasedAt() + " releases " + object + " before the list runs.", Severity.ERROR);
    }

    private static String span(long first, long count) {
        return first + (count == 1 ? "" : count < 1 ? "-" : "-" + (first + count - 1));
    }
}
