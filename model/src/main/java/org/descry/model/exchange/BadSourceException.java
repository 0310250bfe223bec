package org.descry.model.exchange;

import java.io.IOException;

/** A source cannot be imported. The message names the place and the cause. */
public final class BadSourceException extends IOException {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int line;

    /** {@code line} is 0 if the whole source is concerned. */
    public BadSourceException(int line, String reason) {
        this(line > 0 ? "Line " + line + ": " : "", reason, line);
    }

    /** With the place written as a compiler writes it. */
    public BadSourceException(String file, int line, String reason) {
        this(file + ":" + line + ": ", reason, line);
    }

    private BadSourceException(String place, String reason, int line) {
        super(place + reason);
        this.reason = reason;
        this.line = line;
    }

    /** The cause, without the place. */
    public String reason() {
        return reason;
    }

    public int line() {
        return line;
    }
}
