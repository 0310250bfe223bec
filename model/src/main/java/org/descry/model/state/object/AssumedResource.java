package org.descry.model.state.object;

/** A resource that the layout's source did not show. Only its name is known, so no rule can go by it. */
public final class AssumedResource extends Named {
    public AssumedResource(Step step) {
        super(step);
    }

    @Override
    public String noun() {
        return "resource";
    }
}
