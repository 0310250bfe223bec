package org.descry.model.rules.command;

import static java.util.Objects.requireNonNull;
import static org.descry.model.rules.common.Phrases.say;
import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.pipeline.Declaration;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.layout.Rule;
import org.descry.model.rules.common.Phrases;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.command.RootArguments;
import org.descry.model.state.pipeline.Pipeline;
import org.descry.model.state.pipeline.Wiring;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotScans;
import org.jspecify.annotations.Nullable;

/** Goes through the slots of one table, and collects what the GPU could not use. */
final class TableScan {
    /** For each range and each variable, so that one's faults cannot hide another's. */
    static final int MOST_FAULTS = 256;

    private record OfKind(DescriptorKind kind) implements SlotScans.Test {
        @Override
        public boolean passes(@Nullable Descriptor held) {
            return SlotFaults.suits(held, kind);
        }
    }

    /** Variables of one type are equal tests, whatever their names and registers. */
    private record OfType(Declaration variable) implements SlotScans.Test {
        @Override
        public boolean passes(@Nullable Descriptor held) {
            return SlotFaults.suits(held, variable.kind())
                    && ShaderRules.compare(variable, requireNonNull(held)) == null;
        }
    }

    private final Bindings bindings;
    private final List<TableFault> faults = new ArrayList<>(0);

    private TableScan(Bindings bindings) {
        this.bindings = bindings;
    }

    static List<TableFault> of(Bindings bindings, int parameter) {
        TableScan scan = new TableScan(bindings);
        for (RootArguments.Placed placed : bindings.arguments().rangesOf(parameter)) {
            if (!scan.fits(placed)) {
                break;
            }
            scan.checkRange(placed);
        }
        return scan.faults;
    }

    private boolean fits(RootArguments.Placed placed) {
        DescriptorRange range = placed.range();
        Heap heap = placed.heap();
        long needed = endOf(placed);
        if (needed > heap.size() && !heap.isAssumed()) {
            faults.add(new TableFault(
                    heap,
                    heap.size() - 1,
                    TableRules.PAST_END,
                    true,
                    bindings.arguments().rangesOf(placed.parameter()).stream()
                            .mapToLong(TableScan::endOf)
                            .max()
                            .orElse(needed),
                    () -> say(
                            "The range of {} needs slots up to {}, but {} has {}.",
                            DescriptorRange.name(range.kind(), range.register(), range.space()),
                            needed - 1,
                            heap,
                            counted(heap.size(), "slot"))));
        }
        return needed <= heap.size();
    }

    private static long endOf(RootArguments.Placed placed) {
        return placed.first()
                + (placed.range().isUnbounded() ? 0 : placed.range().count());
    }

    private void checkRange(RootArguments.Placed placed) {
        DescriptorRange range = placed.range();
        Rule everySlot = placed.isStatic()
                ? TableRules.STATIC_SLOT
                : !range.isUnbounded() && bindings.scope().device().needsEverySlot(range.kind())
                        ? TableRules.TIER_SLOT
                        : null;
        if (everySlot != null) {
            visit(
                    placed,
                    placed.first(),
                    placed.end(),
                    new OfKind(range.kind()),
                    slot -> addUnusable(everySlot, placed, slot));
        }
        for (Wiring.Wire wire : bindings.pipeline().wiresOf(placed.parameter(), range)) {
            checkVariable(wire.variable(), everySlot == null, placed);
        }
    }

    /** A bindless heap mixes all sorts, and nothing says which are read. So a long array gets only warnings, and an unbounded one nothing. */
    private void checkVariable(Declaration variable, boolean reportsUnusable, RootArguments.Placed placed) {
        Heap heap = placed.heap();
        long first = placed.slotOf(variable);
        long end = first + variable.count();
        Rule unusable = variable.count() == 1 ? TableRules.READ_SLOT : TableRules.ARRAY_SLOT;
        visit(placed, first, Math.min(end, heap.size()), new OfType(variable.typeOnly()), slot -> {
            Descriptor held = bindings.held(placed, slot);
            if (held != null
                    && SlotFaults.suits(held, variable.kind())
                    && held.releasedBy(bindings.runTime()) == null) {
                ShaderRules.Mismatch mismatch = requireNonNull(ShaderRules.compare(variable, held));
                add(
                        variable.count() > Pipeline.LONGEST_PLAIN_ARRAY ? TableRules.ARRAY_SLOT : mismatch.rule(),
                        placed,
                        slot,
                        () -> say(
                                "{} is {}, but {} {}.",
                                bindings.labelOf(placed, slot),
                                Phrases.shortened(variable.type()),
                                place(placed, slot),
                                mismatch.found()));
            } else if (reportsUnusable) {
                addUnusable(unusable, placed, slot);
            }
        });
        long outside = Math.max(first, heap.size());
        if (outside < end && !heap.isAssumed()) {
            faults.add(new TableFault(
                    heap,
                    heap.size() - 1,
                    unusable,
                    placed.isStatic(),
                    end,
                    () -> say(
                            "{} would be slot {}, past the end of {}.",
                            bindings.labelOf(placed, outside),
                            outside,
                            heap)));
        }
    }

    private void visit(RootArguments.Placed placed, long first, long end, SlotScans.Test test, LongConsumer failing) {
        int limit = faults.size() + MOST_FAULTS;
        if (first < end) {
            bindings.scope()
                    .state()
                    .scans()
                    .visitFailing(
                            placed.heap(), first, end, test, bindings.heldAt(placed), bindings.runTime(), slot -> {
                                failing.accept(slot);
                                return faults.size() < limit;
                            });
        }
    }

    private void addUnusable(Rule rule, RootArguments.Placed placed, long slot) {
        Descriptor held = bindings.held(placed, slot);
        if (held != null || !placed.heap().isUnknown(slot, bindings.heldAt(placed))) {
            add(
                    rule,
                    placed,
                    slot,
                    () -> say(
                            "{} is {}, which {}.{}",
                            bindings.labelOf(placed, slot),
                            place(placed, slot),
                            requireNonNull(SlotFaults.of(held, placed.range().kind(), bindings.runTime())),
                            demandOf(rule)));
        }
    }

    private String demandOf(Rule rule) {
        if (rule.equals(TableRules.TIER_SLOT)) {
            return say(
                    " Tier {} needs it even if unused.",
                    bindings.scope().device().get(DeviceSettings.TIER));
        }
        return rule.equals(TableRules.STATIC_SLOT) ? " A static range needs every slot." : "";
    }

    private void add(Rule rule, RootArguments.Placed placed, long slot, Supplier<String> wording) {
        faults.add(new TableFault(placed.heap(), slot, rule, placed.isStatic(), 0, wording));
    }

    private static String place(RootArguments.Placed placed, long slot) {
        return say("{}[{}]", placed.heap(), Long.toString(slot));
    }
}
