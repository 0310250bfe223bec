package org.descry.api;

/** A file is not a layout that Descry can read. The message names the place and the cause. */
public final class UnreadableLayoutException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int line;

    public UnreadableLayoutException(String reason, int line) {
        this.reason = reason;
        this.line = line;
    }

    /** The cause, without the place. */
    public String reason() {
        return reason;
    }

    /** The line, counted from 1, or 0 if the whole file is concerned. */
    public int line() {
        return line;
    }

    @Override
    public String getMessage() {
        return line > 0 ? "Line " + line + ": " + reason : reason;
    }
}
