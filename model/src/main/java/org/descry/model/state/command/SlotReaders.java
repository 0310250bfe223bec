package org.descry.model.state.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import org.descry.model.state.object.Timed;
import org.descry.model.state.object.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The index from the slots of one heap to the lists that read them, as of any call. It is a tree with 64 children to a
 * node, in which a claim is a mask of children, so a claim on any range takes at most two entries on each level.
 */
final class SlotReaders {
    private static final int SHIFT = 6;
    private static final int CHILDREN = 1 << SHIFT;

    /** One claim, and through {@code next} the others that still held when it was made, the latest first. */
    private record Entry(
            int time, Reader reader, long mask, @Nullable Entry next) implements Timed {}

    private static final class Node {
        final Timeline<Entry> entries = new Timeline<>();

        @Nullable
        Node @Nullable [] children;

        Node child(int index) {
            children = children != null ? children : new Node[CHILDREN];
            Node child = children[index];
            if (child == null) {
                child = new Node();
                children[index] = child;
            }
            return child;
        }
    }

    private final Node root = new Node();
    private final int rootShift;

    SlotReaders(long slots) {
        int shift = 0;
        while ((long) CHILDREN << shift < slots) {
            shift += SHIFT;
        }
        rootShift = shift;
    }

    void add(Reader reader, int time) {
        cover(
                root,
                rootShift,
                reader.use().first(),
                reader.use().end(),
                (node, mask) -> node.entries.add(new Entry(
                        time, reader, mask, survivors(node.entries.latestBefore(Timed.NEVER), reader, mask, time))));
    }

    /** Takes back the latest claim. */
    void removeLast(Reader reader) {
        cover(root, rootShift, reader.use().first(), reader.use().end(), (node, mask) -> node.entries.removeLast());
    }

    /** Of the claims on these slots that hold at that time and suit, the latest certain one, or else the latest. */
    @Nullable
    Reader find(long first, long end, int time, Predicate<Reader> suits) {
        Entry found = find(root, rootShift, first, end, time, suits);
        return found == null ? null : found.reader();
    }

    /** Gives the first slot and the end of each run that a submitted list claims at that time. */
    void forEachRunning(int time, BiConsumer<Long, Long> action) {
        forEachRunning(root, rootShift, 0, time, action);
    }

    private static void forEachRunning(Node node, int shift, long base, int time, BiConsumer<Long, Long> action) {
        long mask = 0;
        for (Entry entry = node.entries.latestBefore(time); entry != null; entry = entry.next()) {
            mask |= entry.reader().submission() != null && entry.reader().holdsAt(time) ? entry.mask() : 0;
        }
        for (long left = mask; left != 0; ) {
            int low = Long.numberOfTrailingZeros(left);
            int end = low + Long.numberOfTrailingZeros(~(left >>> low));
            action.accept(base + ((long) low << shift), base + ((long) end << shift));
            left &= ~span(low, end - 1);
        }
        for (int index = 0; node.children != null && index < CHILDREN; index++) {
            Node child = node.children[index];
            if (child != null && (mask & (1L << index)) == 0) {
                forEachRunning(child, shift - SHIFT, base + ((long) index << shift), time, action);
            }
        }
    }

    /** Slots count from the node's first. */
    private static void cover(Node node, int shift, long first, long end, ObjLongConsumer<Node> action) {
        long width = 1L << shift;
        int low = (int) (first >> shift);
        int high = (int) ((end - 1) >> shift);
        long mask = span(low, high);
        for (int child = low; child <= high; child += Math.max(1, high - low)) {
            long from = Math.max(0, first - child * width);
            long to = Math.min(width, end - child * width);
            if (to - from < width) {
                mask &= ~(1L << child);
                cover(node.child(child), shift - SHIFT, from, to, action);
            }
        }
        if (mask != 0) {
            action.accept(node, mask);
        }
    }

    /** Drops the claims that have ended or that the new one makes needless, and shares as much of the rest as it can. */
    @SuppressWarnings("ReferenceEquality") // It walks up to a place in the chain.
    private static @Nullable Entry survivors(@Nullable Entry latest, Reader reader, long mask, int time) {
        List<Entry> unshared = new ArrayList<>();
        Entry shared = latest;
        for (Entry entry = latest; entry != null; entry = entry.next()) {
            if (!entry.reader().holdsAt(time + 1) || ((entry.mask() & ~mask) == 0 && reader.outlasts(entry.reader()))) {
                for (Entry kept = shared; kept != null && kept != entry; kept = kept.next()) {
                    unshared.add(kept);
                }
                shared = entry.next();
            }
        }
        for (int i = unshared.size() - 1; i >= 0; i--) {
            Entry kept = unshared.get(i);
            shared = new Entry(kept.time(), kept.reader(), kept.mask(), shared);
        }
        return shared;
    }

    private static @Nullable Entry find(Node node, int shift, long first, long end, int time, Predicate<Reader> suits) {
        long width = 1L << shift;
        int low = (int) (first >> shift);
        int high = (int) ((end - 1) >> shift);
        long mask = span(low, high);
        Entry best = null;
        for (Entry entry = node.entries.latestBefore(time); entry != null; entry = entry.next()) {
            if ((entry.mask() & mask) != 0 && entry.reader().holdsAt(time) && suits.test(entry.reader())) {
                best = better(best, entry);
                if (entry.reader().use().isCertain()) {
                    break;
                }
            }
        }
        for (int index = low; node.children != null && index <= high; index++) {
            Node child = node.children[index];
            if (child != null) {
                best = better(
                        best,
                        find(
                                child,
                                shift - SHIFT,
                                Math.max(0, first - index * width),
                                Math.min(width, end - index * width),
                                time,
                                suits));
            }
        }
        return best;
    }

    private static @Nullable Entry better(@Nullable Entry one, @Nullable Entry other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        boolean certain = one.reader().use().isCertain();
        return (certain == other.reader().use().isCertain() ? one.time() >= other.time() : certain) ? one : other;
    }

    private static long span(int low, int high) {
        return (-1L >>> (Long.SIZE - 1 - high)) & (-1L << low);
    }
}
