package org.descry.model.lang.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.descry.model.text.Words;

/** One text after C's preprocessing. It opens no file and never throws: what it cannot do is among its problems. */
public final class Preprocessor {
    private static final long BASE_BUDGET = 1_000_000;
    private static final Set<String> IGNORED = Set.of("", "line", "warning", "import", "using", "ident");
    private final SourceText source;
    private final Map<String, Macro> macros = new LinkedHashMap<>();
    private final List<Token> tokens = new ArrayList<>();
    private final List<Token> written = new ArrayList<>();
    private final List<Token> includes = new ArrayList<>();
    private final List<Token> assumed = new ArrayList<>();
    private final List<Pragma> pragmas = new ArrayList<>();
    private final List<SourceProblem> problems = new ArrayList<>();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private final MacroExpander expander;
    private int expandedUpTo;
    /** A {@code #pragma}, and the index in {@link #tokens()} of what follows it. */
    public record Pragma(int before, List<Token> words) {}

    private record Branch(Token opening, boolean isActive, boolean isSettled) {}

    private Preprocessor(String text) {
        source = new SourceText(text);
        expander = new MacroExpander(macros, problems, BASE_BUDGET + text.length());
    }

    /** Preprocesses with predefined macros: bodies by name, where a name may have parameters, as in {@code MAX(a, b)}. */
    public static Preprocessor run(String text, Map<String, String> predefined) {
        Preprocessor result = new Preprocessor(text);
        predefined.forEach((name, body) -> {
            List<Token> line = Lexer.lex(name + " " + body).stream()
                    .map(token -> new Token(token.kind(), token.text(), 1, 1, 0, 0, false, token.isSpaced(), true))
                    .toList();
            result.define(new Cursor(line).peek(), line);
        });
        result.read();
        return result;
    }

    public SourceText source() {
        return source;
    }
    /** The code, with its macros expanded. Adjacent literals stay apart, for {@link Literals#string} to join. */
    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }
    /** The same code before expansion. */
    public List<Token> written() {
        return Collections.unmodifiableList(written);
    }
    /** The macros that are defined at the end of the text, in order. */
    public Map<String, Macro> macros() {
        return Collections.unmodifiableMap(macros);
    }
    /** For each {@code #include}, one token that is spelled as its file name, without quotes or brackets. */
    public List<Token> missingIncludes() {
        return Collections.unmodifiableList(includes);
    }
    /** The names that a condition took as undefined although an earlier, missing include may define them. */
    public List<Token> assumedUndefined() {
        return Collections.unmodifiableList(assumed);
    }

    public List<Pragma> pragmas() {
        return Collections.unmodifiableList(pragmas);
    }

    public List<SourceProblem> problems() {
        return Collections.unmodifiableList(problems);
    }
    /** Whether macros grew past the limit, so that later ones were left as they are. */
    public boolean isCutShort() {
        return expander.gaveUp();
    }
    /** Expands tokens as if they came at the end of the text. This may add problems. */
    public List<Token> expand(List<Token> more) {
        return expander.expand(more);
    }
    /** The index of the token that starts the next line. */
    static int endOfLine(List<Token> all, int from) {
        int end = from + 1;
        while (end < all.size() && !all.get(end).startsLine()) {
            end++;
        }
        return end;
    }

    private void read() {
        List<Token> all = Lexer.lex(source);
        int from = 0;
        while (from < all.size()) {
            List<Token> line = all.subList(from, endOfLine(all, from));
            from += line.size();
            Token last = line.get(line.size() - 1);
            if (last.kind() == Token.Kind.UNCLOSED && isActive()) {
                problems.add(new SourceProblem(
                        last,
                        last.text().startsWith("/*")
                                ? "This comment is never closed."
                                : "This quote is never closed."));
            }
            if (line.get(0).is("#")) {
                directive(new Cursor(line).peek(1), line.subList(Math.min(2, line.size()), line.size()));
            } else if (isActive()) {
                written.addAll(line);
            }
        }
        flush();
        branches.forEach(branch -> problems.add(
                new SourceProblem(branch.opening(), "This #" + branch.opening().text() + " has no #endif.")));
    }

    private void flush() {
        tokens.addAll(expander.expand(written.subList(expandedUpTo, written.size())));
        expandedUpTo = written.size();
    }

    private boolean isActive() {
        return branches.isEmpty() || branches.getFirst().isActive();
    }

    private void directive(Token name, List<Token> rest) {
        switch (name.text()) {
            case "if", "ifdef", "ifndef" -> enter(name, name, rest, !isActive());
            case "elif", "elifdef", "elifndef", "else", "endif" -> {
                Branch last = branches.poll();
                if (last == null) {
                    problems.add(new SourceProblem(name, "This #" + name.text() + " has no #if."));
                } else if (!name.is("endif")) {
                    enter(last.opening(), name, rest, last.isSettled());
                }
            }
            default -> {
                if (isActive()) {
                    flush();
                    command(name, rest);
                }
            }
        }
    }

    private void enter(Token opening, Token name, List<Token> condition, boolean settled) {
        boolean active = !settled && (name.is("else") || holds(name, condition));
        branches.push(new Branch(opening, active, settled || active));
    }

    private void command(Token name, List<Token> rest) {
        switch (name.text()) {
            case "define" -> define(name, rest);
            case "undef" -> macros.remove(new Cursor(rest).peek().text());
            case "include", "include_next" ->
                includes.add(name.respelled(
                        Token.Kind.WORD,
                        Token.spell(new Cursor(rest).peek().isWord() ? expand(rest) : rest)
                                .replaceAll("^[\"<]|[\">]$", "")));
            case "pragma" -> pragmas.add(new Pragma(tokens.size(), rest));
            case "error" ->
                problems.add(
                        new SourceProblem(name, "The text stops at #error " + Words.quoted(Token.spell(rest)) + "."));
            default -> {
                if (!IGNORED.contains(name.text()) && name.kind() != Token.Kind.NUMBER) {
                    problems.add(new SourceProblem(name, Words.quoted("#" + name.text()) + " is not a directive."));
                }
            }
        }
    }

    private void define(Token directive, List<Token> line) {
        Macro macro = Macro.parse(line);
        if (macro == null) {
            problems.add(new SourceProblem(directive, "This #define has no name, or a broken list of parameters."));
        } else {
            macros.put(macro.name().text(), macro);
        }
    }

    private boolean holds(Token directive, List<Token> condition) {
        if (directive.text().endsWith("def")) {
            return isDefined(new Cursor(condition).peek()) != directive.text().endsWith("ndef");
        }
        List<Token> plain = new ArrayList<>();
        for (Cursor in = new Cursor(withDefined(expand(withDefined(condition)))); in.hasMore(); ) {
            Token token = in.next();
            plain.add(token);
            // Tests of the compiler, such as __has_include(...), count as 0.
            if (token.text().startsWith("__") && in.at("(")) {
                in.group();
            }
        }
        OptionalLong value = IntegerExpression.evaluate(plain, name -> {
            assume(directive.respelled(Token.Kind.WORD, name));
            return OptionalLong.of(0);
        });
        if (value.isEmpty()) {
            problems.add(new SourceProblem(directive, "This condition cannot be worked out, and is taken as false."));
        }
        return value.orElse(0) != 0;
    }

    private List<Token> withDefined(List<Token> condition) {
        List<Token> out = new ArrayList<>();
        for (Cursor in = new Cursor(condition); in.hasMore(); ) {
            Token token = in.next();
            if (token.is("defined")) {
                Token name = in.at("(") ? new Cursor(in.group()).peek() : in.next();
                token = token.respelled(Token.Kind.NUMBER, isDefined(name) ? "1" : "0");
            }
            out.add(token);
        }
        return out;
    }

    private boolean isDefined(Token name) {
        boolean defined = macros.containsKey(name.text());
        if (!defined) {
            assume(name);
        }
        return defined;
    }

    private void assume(Token name) {
        if (!includes.isEmpty()) {
            assumed.add(name);
        }
    }
}
