package org.descry.model.state.object;

/** What a resource knows of a view that was made of it. */
public interface ResourceView {
    Step step();
}
