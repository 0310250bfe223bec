package org.descry.api;

import java.util.List;

/** Offers one kind of backend. Descry finds providers through {@link java.util.ServiceLoader}. */
public interface BackendProvider {
    /** The short lower-case name that {@code --backend} takes. */
    String id();

    /** The name that the window shows. */
    String title();

    /**
     * Makes a new, empty device.
     *
     * @throws BackendException if that cannot be done here; its message says why and what to install
     */
    Backend open(BackendRequest request) throws BackendException;

    /**
     * The names of the devices that it can open. The user's choice comes back as {@link BackendRequest#DEVICE_OPTION}.
     *
     * @throws BackendException as {@link #open} does
     */
    default List<String> devices(BackendRequest request) throws BackendException {
        try (Backend backend = open(request)) {
            return List.of(backend.device().name());
        }
    }
}
