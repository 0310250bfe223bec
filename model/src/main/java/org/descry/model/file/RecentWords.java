package org.descry.model.file;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.Arrays;

/** A large layout says the same few words millions of times, and need not make a string of each. */
final class RecentWords {
    private static final int PLACES = 64;
    private static final int LONGEST = 64;

    private final char[][] spellings = new char[PLACES][];
    private final String[] words = new String[PLACES];

    /** The text of the parser's current token. */
    String textAt(JsonParser parser) throws IOException {
        int length = parser.getTextLength();
        if (length == 0 || length > LONGEST) {
            return parser.getText();
        }
        char[] text = parser.getTextCharacters();
        int start = parser.getTextOffset();
        int end = start + length;
        int place = (length * 7 + text[start] * 3 + text[end - 1]) % PLACES;
        char[] known = spellings[place];
        if (known == null || !Arrays.equals(known, 0, known.length, text, start, end)) {
            spellings[place] = Arrays.copyOfRange(text, start, end);
            words[place] = new String(text, start, length);
        }
        return words[place];
    }
}
