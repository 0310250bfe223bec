package org.descry.app.calls;

import org.jspecify.annotations.Nullable;

/** A line of the Problems list. */
sealed interface ProblemRow {
    /** Where choosing the row leads. */
    Problem lead();

    /** One problem. {@code repeats} is the group that it is shown under, or null. */
    record Single(Problem lead, @Nullable Repeats repeats) implements ProblemRow {}

    record Group(Repeats repeats, boolean isOpen) implements ProblemRow {
        @Override
        public Problem lead() {
            return repeats.listed().get(0);
        }
    }

    /** Ends an open group that has more problems than it lists. */
    record Rest(Repeats repeats) implements ProblemRow {
        @Override
        public Problem lead() {
            return repeats.listed().get(repeats.listed().size() - 1);
        }
    }

    /** The group that this row is, or is shown under. */
    @Nullable
    Repeats repeats();
}
