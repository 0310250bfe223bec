package org.descry.model.state;

/** The name given by a call that failed, so that later uses can be traced to it. */
public final class Unmade extends Named {
    Unmade(Step step) {
        super(step);
    }
}
