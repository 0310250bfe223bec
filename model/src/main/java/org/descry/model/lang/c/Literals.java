package org.descry.model.lang.c;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of literal tokens. */
public final class Literals {
    private static final Pattern INTEGER =
            Pattern.compile("(?i)(?:0x(\\p{XDigit}+)|0b([01]+)|(0[0-7]*)|([1-9]\\d*))(?:[ulz]{0,3}|u?i(?:8|16|32|64))");
    private static final int[] RADIXES = {16, 2, 8, 10};
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,4})|u(\\p{XDigit}{4})|(.))", Pattern.DOTALL);
    /** Takes the characters of a literal one by one. */
    public interface Sink {
        /** Takes a character, whose spelling starts at this index of the token's text. */
        void accept(char value, int index);
    }

    private Literals() {}
    /** The 64 bits of an integer or character literal; empty for any other token, and for a number that is too large. */
    public static OptionalLong integer(Token token) {
        if (token.kind() == Token.Kind.CHARACTER) {
            return OptionalLong.of(
                    string(List.of(token)).chars().asLongStream().reduce(0, (high, low) -> (high << 8) | low));
        }
        Matcher parts = INTEGER.matcher(token.text().replace("'", ""));
        if (token.kind() != Token.Kind.NUMBER || !parts.matches()) {
            return OptionalLong.empty();
        }
        int group = 1;
        while (parts.group(group) == null) {
            group++;
        }
        try {
            return OptionalLong.of(Long.parseUnsignedLong(parts.group(group), RADIXES[group - 1]));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }
    /** The one string that adjacent string literals make. */
    public static String string(List<Token> literals) {
        StringBuilder joined = new StringBuilder();
        literals.forEach(literal -> decode(literal, (value, index) -> joined.append(value)));
        return joined.toString();
    }
    /** Gives out what a string or character literal holds, with its escapes worked out. */
    public static void decode(Token literal, Sink out) {
        String text = literal.text();
        int quote = text.indexOf(literal.isString() ? '"' : '\'');
        boolean raw = quote > 0 && text.charAt(quote - 1) == 'R';
        int at = (raw ? text.indexOf('(') : quote) + 1;
        int end = text.length() - (at - quote);
        Matcher escape = ESCAPE.matcher(text);
        while (at < end) {
            boolean escaped =
                    !raw && text.charAt(at) == '\\' && escape.region(at, end).lookingAt();
            out.accept(escaped ? unescaped(escape) : text.charAt(at), at);
            at = escaped ? escape.end() : at + 1;
        }
    }

    private static char unescaped(Matcher escape) {
        for (int group = 1; group <= 3; group++) {
            if (escape.group(group) != null) {
                return (char) Integer.parseInt(escape.group(group), group == 1 ? 8 : 16);
            }
        }
        char letter = escape.group(4).charAt(0);
        int known = "ntrbfav".indexOf(letter);
        return known < 0 ? letter : "\n\t\r\b\f\007\013".charAt(known);
    }
}
