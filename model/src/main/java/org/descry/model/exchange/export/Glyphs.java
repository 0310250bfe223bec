package org.descry.model.exchange.export;

/** Tells characters that show as themselves from those that break lines, reorder text or cannot be encoded. */
final class Glyphs {
    private Glyphs() {}

    static boolean isVisible(int codePoint) {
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
