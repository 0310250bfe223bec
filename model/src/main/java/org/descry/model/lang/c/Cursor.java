package org.descry.model.lang.c;

import java.util.List;

/** A place in a list of tokens. Reading past the end is safe. */
public final class Cursor {
    private final List<Token> tokens;
    private final Token end;
    private int at;

    public Cursor(List<Token> tokens) {
        this.tokens = tokens;
        end = tokens.isEmpty()
                ? new Token(Token.Kind.END, "", 1, 1, 0, 0, false, false, true)
                : tokens.get(tokens.size() - 1).respelled(Token.Kind.END, "");
    }

    public boolean hasMore() {
        return at < tokens.size();
    }

    public int index() {
        return at;
    }

    public Token peek() {
        return peek(0);
    }

    public Token peek(int ahead) {
        return at + ahead < tokens.size() ? tokens.get(at + ahead) : end;
    }

    public Token next() {
        return hasMore() ? tokens.get(at++) : end;
    }

    public boolean at(String spelling) {
        return peek().is(spelling);
    }
    /** Takes the next token if it is spelled so. */
    public boolean take(String spelling) {
        boolean found = at(spelling);
        if (found) {
            next();
        }
        return found;
    }
    /** Takes a name with its qualifiers, such as {@code a::b}; the next token must be a word. */
    public String qualifiedName() {
        StringBuilder name = new StringBuilder(next().text());
        while (at("::") && peek(1).isWord()) {
            name.append(next().text()).append(next().text());
        }
        return name.toString();
    }
    /** What was taken since the cursor was at this index. */
    public List<Token> since(int index) {
        return tokens.subList(index, at);
    }
    /** Takes an opening bracket and all up to its partner, or to the end, and gives what lies between. */
    public List<Token> group() {
        next();
        List<Token> inside = until();
        next();
        return inside;
    }
    /** Takes tokens up to one of these outside brackets, or up to a bracket that closes an outer group. */
    public List<Token> until(String... stops) {
        int from = at;
        List<String> wanted = List.of(stops);
        int depth = 0;
        while (hasMore() && !(depth == 0 && wanted.contains(peek().text()))) {
            depth += switch (peek().text()) {
                case "(", "[", "{" -> 1;
                case ")", "]", "}" -> -1;
                default -> 0;
            };
            if (depth < 0) {
                break;
            }
            at++;
        }
        return since(from);
    }
}
