package org.descry.model.lang.c;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts C-family text into tokens. It accepts any text. */
public final class Lexer {
    private static final List<String> LONG_SYMBOLS = List.of(
            "<<= >>= <=> ... ->* :: -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ## .*".split(" ", -1));
    private static final Set<String> PREFIXES = Set.of("L", "u", "U", "u8");
    private static final Pattern RAW_OPENING = Pattern.compile("(?:L|u8|u|U)?R\"([^\\s()\\\\]{0,16})\\(");
    private final SourceText source;
    /** The text without its line continuations, and where each of its characters was. */
    private final String text;

    private final int[] origins;
    private int at;

    private Lexer(SourceText source) {
        this.source = source;
        String whole = source.text();
        StringBuilder joined = new StringBuilder(whole.length());
        origins = new int[whole.length() + 1];
        for (int i = source.afterContinuations(0); i < whole.length(); i = source.afterContinuations(i + 1)) {
            origins[joined.length()] = i;
            joined.append(whole.charAt(i));
        }
        origins[joined.length()] = whole.length();
        text = joined.toString();
    }

    public static List<Token> lex(String text) {
        return lex(new SourceText(text));
    }

    public static List<Token> lex(SourceText source) {
        return new Lexer(source).tokens();
    }

    private List<Token> tokens() {
        List<Token> tokens = new ArrayList<>();
        boolean startsLine = true;
        boolean spaced = false;
        while (at < text.length()) {
            int from = at;
            if (skipBlank()) {
                startsLine |= isLineEnd(text.charAt(from));
                spaced = true;
                continue;
            }
            boolean raw = skipRawString();
            Token.Kind kind = raw ? rawKind(from) : scan();
            int start = origins[from];
            int end = origins[at - 1] + 1;
            String spelling = raw ? source.text().substring(start, end) : text.substring(from, at);
            tokens.add(new Token(
                    kind, spelling, source.line(start), source.column(start), start, end, startsLine, spaced, false));
            startsLine = false;
            spaced = false;
        }
        return tokens;
    }

    private boolean skipBlank() {
        char c = peek(0);
        if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF) {
            at++;
            return true;
        }
        if (text.startsWith("//", at)) {
            while (at < text.length() && !isLineEnd(peek(0))) {
                at++;
            }
            return true;
        }
        int close = text.startsWith("/*", at) ? text.indexOf("*/", at + 2) : -1;
        if (close >= 0) {
            at = close + 2;
        }
        return close >= 0;
    }

    private boolean skipRawString() {
        String closing = rawClosing(at);
        if (closing == null) {
            return false;
        }
        int close = text.indexOf(closing, text.indexOf('(', at));
        at = close < 0 ? text.length() : close + closing.length();
        return true;
    }

    private Token.Kind rawKind(int from) {
        String closing = requireNonNull(rawClosing(from));
        return text.startsWith(closing, at - closing.length()) ? Token.Kind.STRING : Token.Kind.UNCLOSED;
    }

    private @Nullable String rawClosing(int from) {
        if ("LuUR".indexOf(text.charAt(from)) < 0) {
            return null;
        }
        Matcher opening = RAW_OPENING.matcher(text).region(from, text.length());
        return opening.lookingAt() ? ")" + opening.group(1) + '"' : null;
    }

    private Token.Kind scan() {
        int from = at;
        if (text.startsWith("/*", at)) {
            at = text.length();
            return Token.Kind.UNCLOSED;
        }
        if (isDigit(peek(0)) || (peek(0) == '.' && isDigit(peek(1)))) {
            return number();
        }
        while (isWordPart(peek(0))) {
            at++;
        }
        if ((peek(0) == '"' || peek(0) == '\'') && (at == from || PREFIXES.contains(text.substring(from, at)))) {
            return literal();
        }
        if (at > from) {
            return Token.Kind.WORD;
        }
        for (String symbol : LONG_SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                at += symbol.length();
                return Token.Kind.SYMBOL;
            }
        }
        at += Character.charCount(text.codePointAt(at));
        return Token.Kind.SYMBOL;
    }

    private Token.Kind number() {
        at++;
        while (isWordPart(peek(0))
                || peek(0) == '.'
                || (peek(0) == '\'' && isWordPart(peek(1)))
                || ("+-".indexOf(peek(0)) >= 0 && "eEpP".indexOf(peek(-1)) >= 0)) {
            at++;
        }
        return Token.Kind.NUMBER;
    }

    private Token.Kind literal() {
        char quote = text.charAt(at++);
        while (at < text.length() && !isLineEnd(peek(0))) {
            char c = text.charAt(at++);
            if (c == quote) {
                return quote == '"' ? Token.Kind.STRING : Token.Kind.CHARACTER;
            }
            if (c == '\\' && at < text.length()) {
                at++;
            }
        }
        return Token.Kind.UNCLOSED;
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return c == '_' || c == '$' || Character.isLetterOrDigit(c);
    }
}
