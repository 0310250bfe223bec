package org.descry.model.tools.query;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;

/** Finds the slots whose descriptor equals that of an earlier slot of the heap. */
final class Duplicates {
    private static final int BUCKET_BITS = 24;
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Duplicates() {}

    static SlotSet in(Heap heap) {
        /* Resolving a desc is slow, so a first pass rules out the descriptors that resemble no other. */
        BitSet seen = new BitSet();
        BitSet shared = new BitSet();
        for (long slot = heap.nextUsed(0); slot >= 0; slot = heap.nextUsed(slot + 1)) {
            int bucket = bucket(requireNonNull(heap.at(slot)));
            (seen.get(bucket) ? shared : seen).set(bucket);
        }
        Set<DescriptorValue> written = new HashSet<>();
        Set<DescriptorValue> resolved = new HashSet<>();
        SlotSet.Builder found = new SlotSet.Builder();
        for (long slot = heap.nextUsed(0); slot >= 0; slot = heap.nextUsed(slot + 1)) {
            Descriptor held = requireNonNull(heap.at(slot));
            if (shared.get(bucket(held))
                    && (!written.add(DescriptorValue.asWritten(held))
                            || !resolved.add(DescriptorValue.resolved(held)))) {
                found.add(slot, slot + 1);
            }
        }
        return found.build();
    }

    /** Made only of what resolving leaves as it is. */
    private static int bucket(Descriptor held) {
        long mixed = (ViewFacts.start(held) * GOLDEN_RATIO + Objects.hashCode(held.resource())) * GOLDEN_RATIO;
        return (int) (mixed >>> (Long.SIZE - BUCKET_BITS));
    }
}
