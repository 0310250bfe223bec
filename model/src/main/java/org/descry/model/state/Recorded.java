package org.descry.model.state;

/** A call was recorded into the command list, and left it as {@code list}. */
public record Recorded(HeapState state, Step step, CommandList list) implements Effect {
    @Override
    public void apply() {
        state.commands.add(this);
    }

    @Override
    public void revert() {
        state.commands.remove(state.commands.size() - 1);
    }
}
