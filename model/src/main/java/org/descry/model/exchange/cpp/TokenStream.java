package org.descry.model.exchange.cpp;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.descry.model.lang.c.Token;
import org.jspecify.annotations.Nullable;

/** A place in a list of tokens, for a parser that backtracks: unlike a {@code Cursor}, it throws, rewinds and limits work. */
final class TokenStream {
    /** The text is not what the parser tried. It tries something else, or skips the statement. */
    static final class Mismatch extends RuntimeException {
        private static final long serialVersionUID = 1;

        Mismatch() {
            super(null, null, false, false);
        }
    }

    private static final int DEEPEST = 150;
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}");

    private final List<Token> tokens;
    private int depth;
    private long fuel;
    int at;

    TokenStream(List<Token> tokens) {
        this.tokens = tokens;
        fuel = 100_000 + 400L * tokens.size();
    }

    boolean atEnd() {
        return at >= tokens.size();
    }

    Token token() {
        return tokens.get(Math.min(at, tokens.size() - 1));
    }

    /** The text of a word or punctuator ahead; for a literal or past the end, something that is neither. */
    String peek(int ahead) {
        if (--fuel < 0) {
            throw new Stop(line(), "The text is too tangled to read.");
        }
        return at + ahead >= tokens.size() || at + ahead < 0
                ? ""
                : tokens.get(at + ahead).text();
    }

    String peek() {
        return peek(0);
    }

    boolean isWord(int ahead) {
        return at + ahead < tokens.size() && tokens.get(at + ahead).kind() == Token.Kind.WORD;
    }

    int line() {
        return tokens.isEmpty() ? 1 : token().line();
    }

    boolean take(String text) {
        boolean found = peek().equals(text);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String text) {
        if (!take(text)) {
            throw new Mismatch();
        }
    }

    String next() {
        if (atEnd()) {
            throw new Mismatch();
        }
        return tokens.get(at++).text();
    }

    String word() {
        if (!isWord(0)) {
            throw new Mismatch();
        }
        return next();
    }

    /** Passes one token, or a whole bracketed group. */
    void skip() {
        int open = 0;
        do {
            String text = peek();
            open += CLOSERS.containsKey(text) ? 1 : CLOSERS.containsValue(text) ? -1 : 0;
            at++;
        } while (open > 0 && !atEnd());
    }

    /** Passes template arguments, if what follows can be such. */
    boolean skipAngles() {
        int start = at;
        for (int open = 0; at == start ? peek().equals("<") : !atEnd(); ) {
            String text = peek();
            if (List.of(";", "{", "}", ")", "||", "&&", "?").contains(text)
                    && !(text.equals("&&") && peek(1).startsWith(">"))) {
                break;
            }
            open += text.equals("<") ? 1 : text.equals(">") ? -1 : text.equals(">>") ? -2 : 0;
            skip();
            if (open <= 0) {
                return true;
            }
        }
        at = start;
        return false;
    }

    List<String> textsFrom(int start) {
        return tokens.subList(Math.min(start, tokens.size()), Math.min(at, tokens.size())).stream()
                .map(Token::text)
                .toList();
    }

    /** The result of a parse, or null with the place restored. */
    <T> @Nullable T attempt(Supplier<T> parse) {
        int start = at;
        try {
            return nested(parse);
        } catch (Mismatch e) {
            at = start;
            return null;
        }
    }

    <T> T nested(Supplier<T> parse) {
        try {
            if (++depth > DEEPEST) {
                throw new Stop(line(), "The text is nested too deeply to read.");
            }
            return parse.get();
        } finally {
            depth--;
        }
    }

    /** The words since a place. One that is called, and not as a method, is also there with its opening parenthesis. */
    Set<String> wordsFrom(int start) {
        List<String> texts = textsFrom(start);
        Set<String> words = new HashSet<>(texts);
        for (int i = 0; i + 1 < texts.size(); i++) {
            if (texts.get(i + 1).equals("(") && (i == 0 || !List.of(".", "->").contains(texts.get(i - 1)))) {
                words.add(texts.get(i) + "(");
            }
        }
        return words;
    }
}
