package org.descry.model.tools.query;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/**
 * A question about a layout that is answered in small steps, so that the caller can do other things between them, or
 * give up. It must not be taken further once the layout has changed.
 */
public interface Scan<T> {
    /** Takes one step, which costs about as much as looking at one slot. Returns null until it has the answer. */
    @Nullable
    T advance();

    /** Roughly how much is done, from 0 to 1. */
    double fraction();

    /** Takes all the steps that are left. */
    default T finish() {
        T answer = advance();
        while (answer == null) {
            answer = advance();
        }
        return answer;
    }

    /**
     * Goes on with the scan that {@code next} makes of this one's answer.
     *
     * @param share this scan's part of the whole work, from 0 to 1
     */
    default <U> Scan<U> then(double share, Function<T, Scan<U>> next) {
        Scan<T> first = this;
        return new Scan<>() {
            private @Nullable Scan<U> second;

            @Override
            public @Nullable U advance() {
                if (second != null) {
                    return second.advance();
                }
                T answer = first.advance();
                second = answer == null ? null : next.apply(answer);
                return null;
            }

            @Override
            public double fraction() {
                return second == null ? share * first.fraction() : share + (1 - share) * second.fraction();
            }
        };
    }

    default <U> Scan<U> map(Function<T, U> convert) {
        return then(1, answer -> of(convert.apply(answer)));
    }

    /** One that has its answer already. */
    static <T> Scan<T> of(T answer) {
        return walk(0, position -> position, () -> answer);
    }

    /** Goes from position 0 to {@code end}. Each step is given a position, and returns the next. */
    static <T> Scan<T> walk(long end, LongUnaryOperator step, Supplier<T> answer) {
        return new Scan<>() {
            private long position;

            @Override
            public @Nullable T advance() {
                if (position >= end) {
                    return answer.get();
                }
                position = step.applyAsLong(position);
                return null;
            }

            @Override
            public double fraction() {
                return position >= end ? 1 : (double) position / end;
            }
        };
    }

    /** Runs a scan for each item in turn, and hands its answer to {@code collect}. */
    static <E, V, T> Scan<T> each(
            List<E> items, Function<E, Scan<V>> scan, BiConsumer<E, V> collect, Supplier<T> answer) {
        return new Scan<>() {
            private int index;
            private @Nullable Scan<V> current;

            @Override
            public @Nullable T advance() {
                if (current == null) {
                    if (index == items.size()) {
                        return answer.get();
                    }
                    current = scan.apply(items.get(index));
                }
                V part = current.advance();
                if (part != null) {
                    collect.accept(items.get(index++), part);
                    current = null;
                }
                return null;
            }

            @Override
            public double fraction() {
                return (index + (current == null ? 0 : current.fraction())) / Math.max(1, items.size());
            }
        };
    }

    /** Shows {@code visit} each slot of the heap that holds a descriptor, in order. */
    static <T> Scan<T> usedSlots(Heap heap, ObjLongConsumer<Descriptor> visit, Supplier<T> answer) {
        return walk(
                heap.size(),
                from -> {
                    long slot = heap.nextUsed(from);
                    if (slot < 0) {
                        return heap.size();
                    }
                    visit.accept(requireNonNull(heap.at(slot)), slot);
                    return slot + 1;
                },
                answer);
    }
}
