package org.descry.model.backend.verify;

import org.descry.api.BackendException;
import org.descry.model.layout.Call;

/** A backend that can find out, on its device, what a UAV covers. */
public interface Prober {
    /** The most bytes of a resource that are zeroed and read back. */
    long MOST_BYTES = 64L << 20;

    /**
     * Makes a zeroed twin of the resource, clears it through the same view, and reads it back.
     *
     * @throws BackendException if the device could not do that; the message says why
     */
    Observation probe(Call resource, Call view) throws BackendException;
}
