package org.descry.model.text;

import static java.util.Objects.requireNonNull;

/** Text that does not spell a value of the wanted type. The message is a sentence for the user. */
public final class BadValueException extends Exception {
    private static final long serialVersionUID = 1;

    public BadValueException(String message) {
        super(message, null, false, false);
    }

    @Override
    public String getMessage() {
        return requireNonNull(super.getMessage());
    }
}
