package org.descry.model.lang.c;

import java.util.List;

/**
 * A token of C, C++ or a language like them. One that comes from a macro keeps its place in the macro's definition.
 *
 * @param text its spelling, without line continuations
 * @param start the offset of its first character in the source
 * @param end the offset after its last
 * @param isSpaced whether white space or a comment comes before it
 * @param isMade whether it is not spelled at its place: it was pasted, made by {@code #} or predefined
 */
public record Token(
        Kind kind,
        String text,
        int line,
        int column,
        int start,
        int end,
        boolean startsLine,
        boolean isSpaced,
        boolean isMade) {
    public enum Kind {
        WORD,
        NUMBER,
        STRING,
        CHARACTER,
        SYMBOL,
        /** A literal or comment that is never closed. */
        UNCLOSED,
        /** What a {@link Cursor} gives past its last token. */
        END
    }

    public boolean is(String spelling) {
        return text.equals(spelling);
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    public boolean isString() {
        return kind == Kind.STRING;
    }
    /** Another token in this one's place. */
    public Token respelled(Kind newKind, String spelling) {
        return new Token(newKind, spelling, line, column, start, end, false, isSpaced, true);
    }

    Token spaced(boolean spaced) {
        return spaced == isSpaced ? this : new Token(kind, text, line, column, start, end, startsLine, spaced, isMade);
    }
    /** The tokens as text, with one space wherever they had any. */
    public static String spell(List<Token> tokens) {
        StringBuilder spelled = new StringBuilder();
        for (Token token : tokens) {
            spelled.append(token.isSpaced && !spelled.isEmpty() ? " " : "").append(token.text);
        }
        return spelled.toString();
    }
}
