package org.descry.model.state;

/** A call gave a name to what it made, or failed to make. */
public record Creation(HeapState state, Named made) implements Effect {
    @Override
    public void apply() {
        state.add(made);
    }

    @Override
    public void revert() {
        state.removeLatest();
    }
}
