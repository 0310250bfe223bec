package org.descry.app.code;

/** The shortest run of a text, from {@code start} up to {@code end}, that must be replaced to get another. */
public record TextChange(int start, int end, String inserted) {
    public static TextChange between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int start = 0;
        while (start < most && before.charAt(start) == after.charAt(start)) {
            start++;
        }
        int kept = 0;
        while (kept < most - start
                && before.charAt(before.length() - 1 - kept) == after.charAt(after.length() - 1 - kept)) {
            kept++;
        }
        return new TextChange(start, before.length() - kept, after.substring(start, after.length() - kept));
    }
}
