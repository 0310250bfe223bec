package org.descry.model.lang.hlsl;

import org.descry.model.lang.c.SourceText;

/** Makes messages about the user's text short, plain and located. */
final class Messages {
    private static final int LONGEST = 179;
    private static final int LONGEST_QUOTE = 48;

    private Messages() {}

    static String at(SourceText source, int offset, String message) {
        return plain("Line " + source.line(offset) + ", column " + source.column(offset) + ": " + message);
    }

    static String plain(String message) {
        return cut(message, LONGEST).replaceAll("[^ -~]", "?");
    }

    static String quote(String text) {
        return '"' + cut(text, LONGEST_QUOTE) + '"';
    }

    static String cut(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest - 3) + "..." : text;
    }
}
