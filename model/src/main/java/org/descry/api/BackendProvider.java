package org.descry.api;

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
}
