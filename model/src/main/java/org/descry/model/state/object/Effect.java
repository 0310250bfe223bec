package org.descry.model.state.object;

/** What one call did to the state, kept so that it can be taken back and done again without checking it again. */
public interface Effect {
    void apply();

    /** Only ever called on the latest effect that stands. */
    void revert();
}
