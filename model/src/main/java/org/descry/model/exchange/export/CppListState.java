package org.descry.model.exchange.export;

import org.jspecify.annotations.Nullable;

/** What the code so far has done to one command list, as far as later code depends on it. */
final class CppListState {
    enum Phase {
        OPEN,
        CLOSED,
        /** The layout's own list after its submission, which has reset it already. */
        REOPENED
    }

    enum Pipeline {
        NONE,
        SET,
        MESH
    }

    Phase phase = Phase.OPEN;
    Pipeline pipeline = Pipeline.NONE;

    /** The identifier of its allocator, once the code has one. */
    @Nullable
    String allocator;

    void restart(Phase next) {
        phase = next;
        pipeline = Pipeline.NONE;
    }
}
