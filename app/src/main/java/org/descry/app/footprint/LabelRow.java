package org.descry.app.footprint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Finds places on one line for labels, so that none touches another. Those placed first get the best places. */
final class LabelRow {
    private static final double GAP = 8;

    private record Taken(double x, double from, double to) {}

    private final double left;
    private final double right;
    private final List<Taken> taken = new ArrayList<>();

    LabelRow(double left, double right) {
        this.left = left;
        this.right = right;
    }

    /** The left edge of the free place whose middle is nearest to {@code x}; empty if none keeps the labels in order. */
    OptionalDouble place(double x, double width) {
        double wanted = Math.max(left, Math.min(right - width, x - width / 2));
        Optional<Double> best = Stream.concat(
                        Stream.of(wanted),
                        taken.stream().flatMap(it -> Stream.of(it.from() - GAP - width, it.to() + GAP)))
                .filter(from -> isFree(from, from + width))
                .filter(from -> taken.stream().allMatch(it -> (x - it.x()) * (from - it.from()) >= 0))
                .min(Comparator.comparingDouble(from -> Math.abs(from - wanted)));
        best.ifPresent(from -> taken.add(new Taken(x, from, from + width)));
        return best.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private boolean isFree(double from, double to) {
        return from >= left
                && to <= right + 0.01
                && taken.stream().allMatch(it -> to + GAP / 2 <= it.from() || from >= it.to() + GAP / 2);
    }
}
