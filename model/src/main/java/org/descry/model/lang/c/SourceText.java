package org.descry.model.lang.c;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A text that knows the line and column of each offset. Both count from 1, and a tab is one column. */
public final class SourceText {
    private final String text;
    private final int[] lineStarts;

    public SourceText(String text) {
        this.text = text;
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0
                        || text.charAt(at - 1) == '\n'
                        || (text.charAt(at - 1) == '\r' && !text.startsWith("\n", at)))
                .toArray();
    }

    public String text() {
        return text;
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public int column(int offset) {
        return offset - lineStarts[line(offset) - 1] + 1;
    }
    /** The offset of each character of a token's spelling, or only -1s if the token is not spelled in this text. */
    public int[] offsets(Token token) {
        int[] offsets = new int[token.text().length()];
        boolean unbroken = token.end() - token.start() == offsets.length;
        int at = token.start();
        for (int i = 0; i < offsets.length; i++) {
            at = unbroken ? at : afterContinuations(at);
            offsets[i] = token.isMade() ? -1 : at;
            at++;
        }
        return offsets;
    }
    /** Skips backslashes that end a line. Like compilers, it forgives blanks after them. */
    int afterContinuations(int offset) {
        int at = offset;
        while (text.startsWith("\\", at)) {
            int next = at + 1;
            while (text.startsWith(" ", next) || text.startsWith("\t", next)) {
                next++;
            }
            if (!text.startsWith("\n", next) && !text.startsWith("\r", next)) {
                break;
            }
            at = next + (text.startsWith("\r\n", next) ? 2 : 1);
        }
        return at;
    }
}
