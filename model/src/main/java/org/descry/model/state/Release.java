package org.descry.model.state;

/** A call released an object, which leaves the descriptors of it stale. */
public record Release(HeapState state, Named released, int time) implements Effect {
    @Override
    public void apply() {
        released.releasedAt = time;
        state.outdateLooks();
    }

    @Override
    public void revert() {
        released.releasedAt = Named.NEVER;
        state.outdateLooks();
    }
}
