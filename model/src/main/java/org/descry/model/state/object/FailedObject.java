package org.descry.model.state.object;

/** The name given by a call that failed, so that later uses can be traced to it. */
public final class FailedObject extends Named {
    public FailedObject(Step step) {
        super(step);
    }

    @Override
    public String noun() {
        return "object";
    }
}
