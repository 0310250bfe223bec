package org.descry.model.state;

import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Named;
import org.descry.model.state.slot.Descriptor;
import org.jspecify.annotations.Nullable;

/**
 * A call gave a name to what it made, or failed to make.
 *
 * @param view for a Direct3D 11 view, valid or not, its place among the views
 */
public record Creation(
        LayoutState state, Named made, @Nullable Descriptor view) implements Effect {
    @Override
    public void apply() {
        state.add(made);
        if (view != null) {
            view.heap().listViews(view.slot() + 1);
            view.apply();
        }
    }

    @Override
    public void revert() {
        if (view != null) {
            view.revert();
            view.heap().listViews(view.slot());
        }
        state.undoAdd(made);
    }
}
