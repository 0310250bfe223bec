package org.descry.app.ui;

import static java.util.Objects.requireNonNull;

/** Each feature keeps its style sheet beside its classes. */
public final class Sheets {
    private Sheets() {}

    public static String beside(Class<?> owner, String name) {
        return requireNonNull(owner.getResource(name), name).toExternalForm();
    }
}
