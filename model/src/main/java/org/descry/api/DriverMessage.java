package org.descry.api;

/** Something that a driver or its debug layer said. */
public final class DriverMessage {
    private final Severity severity;
    private final String text;

    public DriverMessage(Severity severity, String text) {
        this.severity = severity;
        this.text = text;
    }

    public Severity severity() {
        return severity;
    }

    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return text;
    }
}
