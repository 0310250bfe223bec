package org.descry.bridge.process;

import org.descry.api.Outcome;

/** The driver died, hung or lost its device. Its process is of no more use. */
public final class DriverFault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Outcome outcome;

    public DriverFault(Outcome outcome) {
        super(outcome.detail());
        this.outcome = outcome;
    }

    public Outcome outcome() {
        return outcome;
    }
}
