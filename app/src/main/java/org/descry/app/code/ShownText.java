package org.descry.app.code;

import java.util.stream.Collectors;

/**
 * A text as an editor shows it. All its lines end in a line feed, and of one that would stall the window it has only
 * the start.
 *
 * @param original with the line endings that it came with
 * @param isWhole whether nothing is left out, so that it can be edited
 */
public record ShownText(String original, String text, boolean isWhole) {
    public static final int MOST_CHARACTERS = 1 << 20;
    public static final int MOST_LINES = 30_000;
    public static final int LONGEST_LINE = 10_000;
    public static final ShownText EMPTY = new ShownText("", "", true);

    private static final int EXCERPT_LINES = 1000;
    private static final int EXCERPT_COLUMNS = 500;

    public static ShownText of(String original) {
        String text = withLineFeeds(original.substring(0, Math.min(original.length(), MOST_CHARACTERS)));
        if (original.length() <= MOST_CHARACTERS && hasModestLines(text)) {
            return new ShownText(original, text, true);
        }
        return new ShownText(
                original,
                text.lines()
                        .limit(EXCERPT_LINES)
                        .map(line -> line.length() > EXCERPT_COLUMNS ? line.substring(0, EXCERPT_COLUMNS) + "…" : line)
                        .collect(Collectors.joining("\n")),
                false);
    }

    public static String withLineFeeds(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** The original with a change to what is shown. Other lines keep their endings, and new ones end as the first does. */
    public String changed(TextChange change) {
        StringBuilder result = new StringBuilder().append(original, 0, offsetInOriginal(change.start()));
        join(result, change.inserted().replace("\n", firstEnding()));
        join(result, original.substring(offsetInOriginal(change.end())));
        return result.toString();
    }

    /** A carriage return and a line feed that come to stand together must stay two endings. */
    private static void join(StringBuilder left, String right) {
        boolean fuses = !left.isEmpty() && left.charAt(left.length() - 1) == '\r' && right.startsWith("\n");
        left.append(fuses ? "\n" : "").append(right);
    }

    private int offsetInOriginal(int shown) {
        int at = 0;
        for (int i = 0; i < shown; i++) {
            at += original.startsWith("\r\n", at) ? 2 : 1;
        }
        return at;
    }

    private String firstEnding() {
        int first = text.indexOf('\n');
        return first < 0 ? "\n" : original.substring(first, offsetInOriginal(first + 1));
    }

    private static boolean hasModestLines(String text) {
        int start = 0;
        for (int lines = 1; lines <= MOST_LINES; lines++) {
            int end = text.indexOf('\n', start);
            if ((end < 0 ? text.length() : end) - start > LONGEST_LINE) {
                return false;
            }
            if (end < 0) {
                return true;
            }
            start = end + 1;
        }
        return false;
    }
}
