package org.descry.bridge.driver;

import static org.descry.model.text.Words.quoted;

/** A call cannot be put to this device. The message says why, in a sentence. */
public final class Unsendable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unsendable(String reason) {
        super(reason, null, false, false);
    }

    public static Unsendable lacking(String sort, String name) {
        return new Unsendable("The driver has no " + sort + " " + quoted(name) + ".");
    }
}
