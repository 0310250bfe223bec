package org.descry.model.text;

/** Tells characters that show as themselves from those that break lines, reorder text or cannot be encoded. */
public final class Glyphs {
    private Glyphs() {}

    /** The text with the replacement character in place of each that is not visible. */
    public static String shown(String text) {
        if (text.codePoints().allMatch(Glyphs::isVisible)) {
            return text;
        }
        int[] shown = text.codePoints().map(c -> isVisible(c) ? c : 0xFFFD).toArray();
        return new String(shown, 0, shown.length);
    }

    public static boolean isVisible(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            default -> codePoint != 0xFFFE && codePoint != 0xFFFF;
        };
    }
}
