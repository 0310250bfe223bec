package org.descry.app.drawing;

import org.jspecify.annotations.Nullable;

/** A figure cannot be drawn. The message says why, for the user. */
public final class FigureException extends Exception {
    private static final long serialVersionUID = 1;

    FigureException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
