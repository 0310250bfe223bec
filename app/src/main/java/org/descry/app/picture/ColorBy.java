package org.descry.app.picture;

/** What the colour of a slot says. */
public enum ColorBy {
    KIND("Kind"),
    RESOURCE("Resource"),
    FORMAT("Format"),
    STATE("State"),
    LAST_WRITE("Last write");

    private final String title;

    ColorBy(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** False where a slot's summary already gives its colour. */
    public boolean needsScan() {
        return this != KIND && this != STATE;
    }
}
