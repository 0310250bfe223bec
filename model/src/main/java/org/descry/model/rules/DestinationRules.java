package org.descry.model.rules;

import static org.descry.model.rules.Phrases.say;
import static org.descry.model.text.Words.counted;

import java.util.function.Predicate;
import org.descry.model.d3d.DescriptorKind;
import org.descry.model.finding.Fix;
import org.descry.model.finding.Rule;
import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.Heap;
import org.descry.model.state.Named;
import org.descry.model.state.Scope;
import org.descry.model.text.Words;

/** The handle that a descriptor is written to. */
final class DestinationRules {
    static final Topic TOPIC = new Topic("destination", "Destination handles");

    private static final String INVALID_HANDLE = "INVALID_DESCRIPTOR_HANDLE";
    private static final String HEAP = "dest.heap";
    private static final String INDEX = "dest.index";
    private static final String BYTE_OFFSET = "dest.byteOffset";
    /** The increment that programs most often hard-code. */
    private static final int COMMON_INCREMENT = 32;

    private static final int MOST_SLOTS_SEARCHED = 1024;

    private static final Rule HEAP_TYPE = TOPIC.error("dest.heap.type")
            .documented(Sources.BINDING)
            .likely(INVALID_HANDLE)
            .says(
                    "A descriptor goes into a heap of its type.",
                    "CBVs, SRVs and UAVs share one type. Samplers, RTVs and DSVs each have their own.");
    private static final Rule RANGE = TOPIC.error("dest.range")
            .documented(Sources.BINDING)
            .seenAs(INVALID_HANDLE)
            .says(
                    "The handle lies inside its heap.",
                    "Slots count from 0. Without the debug layer, a write past the end corrupts other memory.");
    private static final Rule BETWEEN_SLOTS = TOPIC.error("dest.increment")
            .inferred(Sources.BINDING)
            .likely(INVALID_HANDLE)
            .says(
                    "A handle is the heap's start plus a whole number of increments.",
                    "Multiply the slot by GetDescriptorHandleIncrementSize for this heap's type.");
    private static final Rule BY_HAND = TOPIC.info("dest.portability")
            .documented(Sources.BINDING)
            .says(
                    "A byte offset holds for one device only.",
                    "Increments differ between vendors, drivers and heap types, so a program must ask for them.");

    private DestinationRules() {}

    static void check(Call call, Scope scope, Findings out) {
        Handle dest = call.get(Param.DEST);
        DescriptorKind kind = call.type().kind();
        Heap heap = scope.heap(dest.heap());
        if (heap == null) {
            out.add(NameRules.unusable(HEAP, dest.heap(), "descriptor heap", holding(kind), scope, INVALID_HANDLE));
        } else if (heap.type() != kind.heapType()) {
            reportHeapType(heap, kind, scope, out);
        } else if (heap.slotOf(dest) < 0) {
            reportMiss(heap, dest, out);
        } else if (dest.inBytes() && dest.distance() != 0) {
            long slot = heap.slotOf(dest);
            out.add(
                    BY_HAND,
                    BYTE_OFFSET,
                    say(
                            "Byte {} is slot {} only where the increment is {}, as on this device.",
                            dest.distance(),
                            slot,
                            heap.increment()),
                    toSlot("Use slot {}", slot, dest));
        }
    }

    private static Predicate<Named> holding(DescriptorKind kind) {
        return named -> named instanceof Heap heap && heap.type() == kind.heapType();
    }

    private static void reportHeapType(Heap heap, DescriptorKind kind, Scope scope, Findings out) {
        Fix[] ideas = NameRules.recent(scope, holding(kind)).stream()
                .limit(2)
                .map(name -> Fix.of("Use " + Phrases.shortened(name), HEAP, name))
                .toArray(Fix[]::new);
        out.add(
                HEAP_TYPE,
                HEAP,
                say(
                        "{} has the type {}, but {} goes into a heap of type {}.",
                        heap,
                        heap.type(),
                        kind.withArticle(),
                        kind.heapType()),
                ideas);
    }

    private static void reportMiss(Heap heap, Handle dest, Findings out) {
        long distance = dest.distance();
        String slots = say("{} has {} ({})", heap, counted(heap.size(), "slot"), Words.span(0, heap.size() - 1));
        if (!dest.inBytes()) {
            out.add(RANGE, INDEX, say("Slot {} is past the end: {}.", distance, slots), toLastFreeSlot(heap, dest));
            return;
        }
        long slot = Long.divideUnsigned(distance, heap.increment());
        long meant = distance % COMMON_INCREMENT == 0 ? distance / COMMON_INCREMENT : -1;
        Fix asMeant = meant >= 0 && meant < heap.size() ? toSlot("Use slot {}", meant, dest) : null;
        if (Long.compareUnsigned(slot, heap.size()) >= 0) {
            out.add(
                    RANGE,
                    BYTE_OFFSET,
                    say(
                            "Byte {} is past the end: {}, and this device's increment is {}.",
                            distance,
                            slots,
                            heap.increment()),
                    asMeant != null ? asMeant : toLastFreeSlot(heap, dest));
        } else {
            out.add(
                    BETWEEN_SLOTS,
                    BYTE_OFFSET,
                    say(
                            "Byte {} is inside slot {}, not at its start. This device's increment is {}.",
                            distance,
                            slot,
                            heap.increment()),
                    asMeant,
                    toSlot("Use slot {}", slot, dest));
        }
    }

    private static Fix toLastFreeSlot(Heap heap, Handle dest) {
        long last = heap.size() - 1;
        for (long slot = last; slot >= Math.max(0, last - MOST_SLOTS_SEARCHED); slot--) {
            if (heap.writeAt(slot) == null) {
                return toSlot("Use slot {}", slot, dest);
            }
        }
        return toSlot("Overwrite slot {}", last, dest);
    }

    private static Fix toSlot(String title, long slot, Handle dest) {
        Fix fix = Fix.of(say(title, slot), INDEX, slot);
        return dest.inBytes() ? fix.and(BYTE_OFFSET, null) : fix;
    }
}
