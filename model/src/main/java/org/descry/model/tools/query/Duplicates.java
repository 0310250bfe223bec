package org.descry.model.tools.query;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;

/** Finds the slots whose descriptor equals that of an earlier slot of the heap. */
final class Duplicates {
    private static final int MOST_BUCKET_BITS = 24;
    /** Values are kept in a set for each 2^16 buckets, since one step could not wait for a single set to grow. */
    private static final int SHARD_SHIFT = 16;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final int bucketBits;
    private final BitSet seen = new BitSet();
    private final BitSet shared = new BitSet();
    private final Map<Integer, Set<DescriptorValue>> written = new HashMap<>();
    private final Map<Integer, Set<DescriptorValue>> resolved = new HashMap<>();
    private final SlotSet.Builder found = new SlotSet.Builder();

    private Duplicates(Heap heap) {
        bucketBits = Math.min(MOST_BUCKET_BITS, Long.SIZE - Long.numberOfLeadingZeros(heap.size()) + 4);
    }

    static Scan<SlotSet> in(Heap heap) {
        /* Resolving a desc is slow, so a first pass rules out the descriptors that resemble no other. */
        Duplicates search = new Duplicates(heap);
        return Scan.usedSlots(heap, (held, slot) -> search.note(held), () -> search)
                .then(0.3, noted -> Scan.usedSlots(heap, noted::compare, noted.found::build));
    }

    private void note(Descriptor held) {
        int bucket = bucket(held);
        (seen.get(bucket) ? shared : seen).set(bucket);
    }

    private void compare(Descriptor held, long slot) {
        int bucket = bucket(held);
        if (shared.get(bucket)
                && (!isNew(written, bucket, DescriptorValue.asWritten(held))
                        || !isNew(resolved, bucket, DescriptorValue.resolved(held)))) {
            found.add(slot, slot + 1);
        }
    }

    private static boolean isNew(Map<Integer, Set<DescriptorValue>> shards, int bucket, DescriptorValue value) {
        return shards.computeIfAbsent(bucket >>> SHARD_SHIFT, shard -> new HashSet<>())
                .add(value);
    }

    /** Made only of what resolving leaves as it is. */
    private int bucket(Descriptor held) {
        long mixed = (ViewFacts.start(held) * GOLDEN_RATIO + Objects.hashCode(held.resource())) * GOLDEN_RATIO;
        return (int) (mixed >>> (Long.SIZE - bucketBits));
    }
}
