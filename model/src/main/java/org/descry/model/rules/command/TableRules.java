package org.descry.model.rules.command;

import static java.util.Objects.requireNonNull;
import static org.descry.model.rules.common.Phrases.say;
import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.pipeline.Declaration;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.layout.Rule;
import org.descry.model.layout.Rule.Trait;
import org.descry.model.rules.common.Findings;
import org.descry.model.rules.common.Phrases;
import org.descry.model.rules.common.Sources;
import org.descry.model.rules.common.Topic;
import org.descry.model.rules.heap.HandleRules;
import org.descry.model.state.Assumptions;
import org.descry.model.state.Scope;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.binding.RootArguments;
import org.descry.model.state.binding.Wiring;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;

/** What the slots under a descriptor table hold. */
public final class TableRules {
    public static final Topic TOPIC = new Topic("tables", "Descriptor tables");

    private static final String INVALID_HANDLE = "INVALID_DESCRIPTOR_HANDLE";
    private static final int MOST_FAULTS = 256;
    private static final List<Long> SHIFTS = List.of(-1L, 1L, -2L, 2L, -3L, 3L, -4L, 4L);

    private static final Rule PAST_END = TOPIC.error("table.range")
            .documented(Sources.BINDING)
            .likely("SET_DESCRIPTOR_TABLE_INVALID")
            .says(
                    "A table ends inside its heap.",
                    "Each range starts at the base plus its offset. An unbounded range runs to the heap's end.");
    private static final Rule STATIC_SLOT = TOPIC.error("table.slot.static")
            .documented(Sources.BINDING)
            .seenAs(INVALID_HANDLE)
            .says(
                    "Every slot of a static range holds a usable descriptor of its kind when the table is set.",
                    "That holds at every tier, and whether or not a shader reads it. Ranges are static unless they are DESCRIPTORS_VOLATILE. A null descriptor will do.");
    private static final Rule TIER_SLOT = TOPIC.error("table.slot.tier")
            .documented(Sources.HARDWARE_TIERS)
            .says(
                    "At tier 1 every slot of a table is filled, and at tier 2 every CBV and UAV slot.",
                    "That holds even for slots that no shader reads. A null descriptor will do.");
    private static final Rule READ_SLOT = TOPIC.error("table.slot.read")
            .documented(Sources.BINDING)
            .says(
                    "A slot that the shader reads holds a usable descriptor of its kind.",
                    "A volatile slot may be written until the list is submitted, so a later write cures this too.");
    private static final Rule ARRAY_SLOT = TOPIC.warning("table.slot.array")
            .documented(Sources.BINDING)
            .says(
                    "The slots of an array that the shader declares are usable.",
                    "Which elements it reaches is known only when it runs. Reaching a bad one is undefined.");
    private static final Rule REWRITTEN = TOPIC.error("table.rewritten")
            .with(Trait.TIMING)
            .documented(Sources.BINDING)
            .seenAs("STATIC_DESCRIPTOR_INVALID_DESCRIPTOR_CHANGE")
            .says(
                    "A slot under a static range is not written until its command list is done.",
                    "Write it before the table is set, use a fresh slot, or mark the range DESCRIPTORS_VOLATILE. The debug layer reports this only at submission.");

    /** Something wrong with one slot of a table. A table that leaves its heap is blamed on its last slot inside. */
    public record Fault(Heap heap, long slot, Rule rule, String message) {
        public boolean isError() {
            return rule.severity() == Severity.ERROR;
        }

        /** Whether it is known as soon as the table is set. */
        boolean isEarly() {
            return rule.equals(PAST_END) || rule.equals(STATIC_SLOT);
        }
    }

    private TableRules() {}

    /** The first faults of a table. A volatile slot counts only if it is bad both now and when the list is submitted. */
    public static List<Fault> faults(Bindings bindings, int parameter) {
        List<Fault> now = faultsAt(bindings, parameter, bindings.scope());
        if (now.isEmpty()) {
            return now;
        }
        Set<Long> stillBad = faultsAt(bindings, parameter, bindings.scope().atSubmission()).stream()
                .map(Fault::slot)
                .collect(Collectors.toSet());
        return now.stream()
                .filter(fault -> fault.isEarly() || stillBad.contains(fault.slot()))
                .toList();
    }

    /** The nearest other base at which a table that has errors would have none. */
    public static OptionalLong betterBase(Bindings bindings, int parameter) {
        RootArguments.Argument table =
                requireNonNull(bindings.arguments().byParameter().get(parameter));
        return SHIFTS.stream()
                .mapToLong(shift -> table.base() + shift)
                .filter(base -> base >= 0 && base < requireNonNull(table.heap()).size())
                .filter(base -> faults(bindings.moved(parameter, base), parameter).stream()
                        .noneMatch(Fault::isError))
                .findFirst();
    }

    /** A sentence to append to a table's first error, or nothing. */
    static String hint(Bindings bindings, int parameter) {
        long base = requireNonNull(bindings.arguments().byParameter().get(parameter))
                .base();
        OptionalLong better = betterBase(bindings, parameter);
        long shift = better.orElse(base) - base;
        return shift == 0
                ? ""
                : say(
                        " Table {} would be right {} {}, at {}.",
                        parameter,
                        counted(Math.abs(shift), "slot"),
                        shift < 0 ? "earlier" : "later",
                        base + shift);
    }

    static List<Fault> faultsAt(Bindings bindings, int parameter, Scope time) {
        List<Fault> faults = new ArrayList<>();
        for (Bindings.Placed placed : bindings.rangesOf(parameter)) {
            DescriptorRange range = placed.range();
            Heap heap = placed.heap();
            long needed = placed.first() + (range.isUnbounded() ? 0 : range.count());
            if (needed > heap.size() && heap.isAssumed()) {
                break;
            }
            if (needed > heap.size()) {
                faults.add(new Fault(
                        heap,
                        heap.size() - 1,
                        PAST_END,
                        say(
                                "The range of {} needs slots up to {}, but {} has {}.",
                                DescriptorRange.name(range.kind(), range.register(), range.space()),
                                needed - 1,
                                heap,
                                counted(heap.size(), "slot"))));
                break;
            }
            Rule everySlot = range.isUnbounded()
                    ? null
                    : !range.isVolatile() ? STATIC_SLOT : tierFills(range.kind(), time.device()) ? TIER_SLOT : null;
            for (long slot = placed.first();
                    everySlot != null && slot < placed.end() && faults.size() < MOST_FAULTS;
                    slot++) {
                addIfUnusable(everySlot, bindings, placed, slot, time, faults);
            }
            for (Wiring.Wire wire : bindings.wiresOf(placed)) {
                checkVariable(wire, everySlot == null, bindings, placed, time, faults);
            }
        }
        return faults;
    }

    /** For a call that writes slots. {@code blamed} is the argument that names them. */
    public static void checkWrite(String blamed, Range written, Scope scope, Findings out) {
        if (!scope.state().hasCommands()) {
            return;
        }
        Heap heap = scope.heap(written.start().heap());
        long first = heap == null ? -1 : heap.slotOf(written.start());
        Step table = heap == null || first < 0 || written.count() == 0
                ? null
                : heap.pins().holder(first, first + written.count(), scope);
        if (heap != null && table != null) {
            long free = heap.size() - written.count();
            out.add(
                    REWRITTEN,
                    blamed,
                    say(
                            "{} is under the static table of call {}, whose command list has not been submitted.",
                            written,
                            Integer.toString(table.index())),
                    blamed.contains(".") && free >= 0 && scope.held(heap, free) == null
                            ? HandleRules.toSlot("Use slot {}", Param.DEST.name(), free, written.start())
                            : null);
        }
    }

    private static boolean tierFills(DescriptorKind kind, Device device) {
        long tier = device.get(DeviceSettings.TIER);
        return tier == 1 || (tier == 2 && (kind == DescriptorKind.CBV || kind == DescriptorKind.UAV));
    }

    /** An unbounded array is left alone: a bindless heap mixes all sorts, and nothing says which it reaches. */
    private static void checkVariable(
            Wiring.Wire wire,
            boolean reportsUnusable,
            Bindings bindings,
            Bindings.Placed placed,
            Scope time,
            List<Fault> faults) {
        Declaration variable = wire.variable();
        long first = placed.first() + variable.register() - placed.range().register();
        boolean single = variable.count() == 1;
        for (long slot = first; slot < first + variable.count() && faults.size() < MOST_FAULTS; slot++) {
            if (slot >= placed.heap().size() && placed.heap().isAssumed()) {
                return;
            }
            if (slot >= placed.heap().size()) {
                faults.add(new Fault(
                        placed.heap(),
                        placed.heap().size() - 1,
                        single ? READ_SLOT : ARRAY_SLOT,
                        say(
                                "{} would be slot {}, past the end of {}.",
                                bindings.labelOf(placed, slot),
                                slot,
                                placed.heap())));
                return;
            }
            Descriptor held = time.held(placed.heap(), slot);
            if (SlotFaults.of(held, variable.kind(), time) == null) {
                ShaderRules.Mismatch mismatch = ShaderRules.compare(variable, requireNonNull(held));
                if (mismatch != null) {
                    faults.add(new Fault(
                            placed.heap(),
                            slot,
                            mismatch.rule(),
                            say(
                                    "{} is {}, but {} {}.",
                                    bindings.labelOf(placed, slot),
                                    Phrases.shortened(variable.type()),
                                    place(placed, slot),
                                    mismatch.found())));
                }
            } else if (reportsUnusable) {
                addIfUnusable(single ? READ_SLOT : ARRAY_SLOT, bindings, placed, slot, time, faults);
            }
        }
    }

    private static void addIfUnusable(
            Rule rule, Bindings bindings, Bindings.Placed placed, long slot, Scope time, List<Fault> faults) {
        String why =
                SlotFaults.of(time.held(placed.heap(), slot), placed.range().kind(), time);
        if (why != null && !Assumptions.hide(placed.heap(), slot, time)) {
            String demand = rule.equals(STATIC_SLOT)
                    ? " A static range needs every slot."
                    : rule.equals(TIER_SLOT)
                            ? say(
                                    " Tier {} needs it even if unused.",
                                    time.device().get(DeviceSettings.TIER))
                            : "";
            faults.add(new Fault(
                    placed.heap(),
                    slot,
                    rule,
                    say("{} is {}, which {}.{}", bindings.labelOf(placed, slot), place(placed, slot), why, demand)));
        }
    }

    private static String place(Bindings.Placed placed, long slot) {
        return say("{}[{}]", placed.heap(), Long.toString(slot));
    }
}
