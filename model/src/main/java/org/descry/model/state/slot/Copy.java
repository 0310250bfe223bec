package org.descry.model.state.slot;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** What a call that copies descriptors did. */
public record Copy(List<CopiedRun> runs) implements Effect {
    /** Null if a range is not wholly inside a live heap. Where the totals differ, the shorter counts. */
    public static @Nullable Copy of(Step step, List<CopyRange> sources, List<CopyRange> destinations) {
        if (!fit(sources) || !fit(destinations)) {
            return null;
        }
        List<CopiedRun> runs = new ArrayList<>(1);
        int next = 0;
        long read = 0;
        for (CopyRange to : destinations) {
            for (long written = 0; written < to.count() && next < sources.size(); ) {
                CopyRange from = sources.get(next);
                long count = Math.min(Integer.MAX_VALUE, Math.min(to.count() - written, from.count() - read));
                if (count > 0) {
                    runs.add(new CopiedRun(
                            step,
                            runs.size(),
                            requireNonNull(from.heap()),
                            from.start().slot() + read,
                            requireNonNull(to.heap()),
                            to.start().slot() + written,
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
        Effect.applyAll(runs);
    }

    @Override
    public void revert() {
        Effect.revertAll(runs);
    }

    private static boolean fit(List<CopyRange> ranges) {
        for (CopyRange range : ranges) {
            if (range.count() > 0 && range.heap() == null) {
                return false;
            }
        }
        return true;
    }
}
