package org.descry.app.commands;

/**
 * Something that the command search can run.
 *
 * @param place where it is found or what it is, such as "File > Export" or "buffer"
 * @param keys its shortcut, or empty
 * @param secondary whether it is something to read, which gives way to what acts on the layout
 */
public record SearchEntry(String title, String place, String keys, boolean secondary, Runnable action) {
    public static SearchEntry of(String title, String place, Runnable action) {
        return new SearchEntry(title, place, "", false, action);
    }

    public static SearchEntry toRead(String title, String place, Runnable action) {
        return new SearchEntry(title, place, "", true, action);
    }
}
