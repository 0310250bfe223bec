package org.descry.app.form;

/**
 * Something that can be done with what is selected.
 *
 * @param help what the title leaves unsaid, or empty
 */
public record Link(String title, Role role, String help, Runnable action) {
    /** Marks the links that the menu bar has a command for. */
    public enum Role {
        FILL,
        OVERWRITE,
        CLEAR,
        RELEASE,
        OTHER
    }

    public Link(String title, Role role, Runnable action) {
        this(title, role, "", action);
    }

    public Link(String title, Runnable action) {
        this(title, Role.OTHER, action);
    }
}
