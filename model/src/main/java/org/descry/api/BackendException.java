package org.descry.api;

import static java.util.Objects.requireNonNull;

/** A backend cannot be used. The message is shown to the user as it is. */
public final class BackendException extends Exception {
    private static final long serialVersionUID = 1;

    public BackendException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
