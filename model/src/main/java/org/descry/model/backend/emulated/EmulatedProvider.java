package org.descry.model.backend.emulated;

import org.descry.api.Backend;
import org.descry.api.BackendProvider;
import org.descry.api.BackendRequest;

/** Offers the emulated device, which runs anywhere. */
public final class EmulatedProvider implements BackendProvider {
    @Override
    public String id() {
        return "emulated";
    }

    @Override
    public String title() {
        return "Emulated";
    }

    @Override
    public Backend open(BackendRequest request) {
        return new EmulatedBackend(request.settings());
    }
}
