package org.descry.model.state.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.descry.model.layout.Range;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** What a call that copies descriptors did. */
public record Copy(List<CopiedRun> runs) implements Effect {
    /** Null if a range is not wholly inside a live heap. Where the totals differ, the shorter counts. */
    public static @Nullable Copy of(Step step, Scope scope) {
        List<Range> sources = Range.sources(step.call());
        List<Range> destinations = Range.destinations(step.call());
        if (!Stream.concat(sources.stream(), destinations.stream())
                .allMatch(range -> range.count() == 0 || scope.holds(range))) {
            return null;
        }
        List<CopiedRun> runs = new ArrayList<>();
        int next = 0;
        long read = 0;
        for (Range to : destinations) {
            for (long written = 0; written < to.count() && next < sources.size(); ) {
                Range from = sources.get(next);
                long count = Math.min(Integer.MAX_VALUE, Math.min(to.count() - written, from.count() - read));
                if (count > 0) {
                    Heap source = requireNonNull(scope.heap(from.start().heap()));
                    Heap heap = requireNonNull(scope.heap(to.start().heap()));
                    runs.add(new CopiedRun(
                            step,
                            source,
                            source.slotOf(from.start()) + read,
                            heap,
                            heap.slotOf(to.start()) + written,
                            (int) count));
                }
                written += count;
                read += count;
                if (read == from.count()) {
                    next++;
                    read = 0;
                }
            }
        }
        return runs.isEmpty() ? null : new Copy(runs);
    }

    @Override
    public void apply() {
        runs.forEach(CopiedRun::apply);
    }

    @Override
    public void revert() {
        for (int i = runs.size() - 1; i >= 0; i--) {
            runs.get(i).revert();
        }
    }
}
