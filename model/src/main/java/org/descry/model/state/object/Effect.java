package org.descry.model.state.object;

import java.util.List;

/** What one call did to the state, kept so that it can be taken back and done again without checking it again. */
public interface Effect {
    void apply();

    /** Only ever called on the latest effect that stands. */
    void revert();

    static Effect of(Runnable apply, Runnable revert) {
        return new Effect() {
            @Override
            public void apply() {
                apply.run();
            }

            @Override
            public void revert() {
                revert.run();
            }
        };
    }

    static void applyAll(List<? extends Effect> effects) {
        effects.forEach(Effect::apply);
    }

    static void revertAll(List<? extends Effect> effects) {
        for (int i = effects.size() - 1; i >= 0; i--) {
            effects.get(i).revert();
        }
    }
}
