package org.descry.model.lang.hlsl;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.model.lang.c.Cursor;
import org.descry.model.lang.c.Literals;
import org.descry.model.lang.c.Macro;
import org.descry.model.lang.c.Preprocessor;
import org.descry.model.lang.c.SourceProblem;
import org.descry.model.lang.c.Token;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Finds the root signatures in a text. */
final class SignatureFinder {
    private static final Pattern CLAUSE = Pattern.compile(
            "(?i)\\b(" + String.join("|", SignatureGrammar.CLAUSES) + ")\\s*\\(|\\(\\s*[btus]\\d+\\s*[,)]");
    private static final int MOST_FIXES = 64;
    private final Preprocessor code;
    /** The expansion of each object-like macro. */
    private final Map<String, Candidate> macros = new LinkedHashMap<>();
    /** What attributes and subobjects name. */
    private final Map<String, Candidate> used = new LinkedHashMap<>();

    private final Map<String, Candidate> choices = new LinkedHashMap<>();

    private record Candidate(Token place, List<Token> tokens) {
        String string() {
            return Literals.string(tokens.stream().filter(Token::isString).toList());
        }

        boolean looksLikeSignature() {
            return tokens.stream().noneMatch(token -> token.is("[") || token.is(";") || token.is("="))
                    && CLAUSE.matcher(string()).find();
        }
    }

    SignatureFinder(String text) {
        code = Preprocessor.run(text, ShaderReader.PREDEFINED);
        code.macros().forEach((name, macro) -> {
            if (macro.parameters() == null && !macro.name().isMade()) {
                macros.put(name, new Candidate(macro.name(), code.expand(List.of(macro.name()))));
            }
        });
        findUses();
        if (used.isEmpty() && isQuoted()) {
            return;
        }
        Map<String, Candidate> whole = new LinkedHashMap<>(macros);
        whole.values().removeIf(candidate -> !candidate.looksLikeSignature());
        Set<String> parts = partsOf(
                Stream.concat(whole.keySet().stream(), used.keySet().stream()).toList());
        // A fragment that an attribute joins to more text leaves its literals there.
        Set<Integer> inUses = used.values().stream()
                .flatMap(use -> use.tokens().stream())
                .map(Token::start)
                .collect(Collectors.toSet());
        whole.forEach((name, candidate) -> {
            boolean isPart = parts.contains(name)
                    || inUses.containsAll(
                            candidate.tokens().stream().map(Token::start).toList());
            if (!isPart || used.containsKey(name)) {
                choices.put(name, candidate);
            }
        });
        choices.putAll(used);
    }

    List<String> choices() {
        return List.copyOf(choices.keySet());
    }

    SignatureText choose(@Nullable String name) throws SignatureFault {
        for (SourceProblem problem : code.problems()) {
            // Other problems may lie in code that the root signature does not depend on.
            if (code.isCutShort()
                    ? problem.message().startsWith("Macros grow")
                    : choices.isEmpty() || problem.at().kind() == Token.Kind.UNCLOSED) {
                throw fault(problem.at().start(), problem.message());
            }
        }
        if (name != null && !name.isBlank()) {
            Candidate named = choices.getOrDefault(name.strip(), macros.get(name.strip()));
            if (named == null) {
                throw unclear("The text does not define " + Messages.quote(name) + "."
                        + (choices.isEmpty() ? "" : " It has " + listed() + "."));
            }
            return join(named.tokens());
        }
        if (used.size() == 1 || choices.size() == 1) {
            return join((used.size() == 1 ? used : choices)
                    .values()
                    .iterator()
                    .next()
                    .tokens());
        }
        if (!choices.isEmpty()) {
            throw unclear("The text has " + choices.size() + " root signatures. Set \"define\" to " + listed() + ".");
        }
        List<Token> tokens = code.tokens();
        if (isQuoted()) {
            return join(tokens.get(tokens.size() - 1).is(";") ? tokens.subList(0, tokens.size() - 1) : tokens);
        }
        boolean isCode = tokens.isEmpty()
                ? !macros.isEmpty() || !code.missingIncludes().isEmpty()
                : tokens.stream().anyMatch(token -> token.is("{") || token.is(";"))
                        && !CLAUSE.matcher(Token.spell(tokens.subList(0, Math.min(2, tokens.size()))))
                                .lookingAt();
        if (isCode) {
            throw fault(0, "The text has no #define or [RootSignature] that holds a root signature." + includeHint());
        }
        return new SignatureText(code.source(), tokens, false);
    }

    private boolean isQuoted() {
        return !code.tokens().isEmpty() && code.tokens().get(0).isString();
    }
    /** The macros that these are built from, however deeply. */
    private Set<String> partsOf(List<String> names) {
        Set<String> parts = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(names);
        while (!waiting.isEmpty()) {
            Macro macro = code.macros().get(waiting.remove());
            for (Token token : macro == null ? List.<Token>of() : macro.body()) {
                if (token.isWord() && !token.is(requireNonNull(macro).name().text()) && parts.add(token.text())) {
                    waiting.add(token.text());
                }
            }
        }
        return parts;
    }

    private void findUses() {
        Map<Integer, String> macroAt = new HashMap<>();
        for (Cursor in = new Cursor(code.written()); in.hasMore(); in.next()) {
            if (isAttribute(in) && in.peek(3).isWord() && in.peek(4).is(")")) {
                macroAt.put(in.peek(1).start(), in.peek(3).text());
            }
        }
        Map<String, String> nameOfString = new HashMap<>();
        macros.forEach((name, candidate) -> nameOfString.putIfAbsent(Token.spell(candidate.tokens()), name));
        Cursor in = new Cursor(code.tokens());
        while (in.hasMore()) {
            if (isAttribute(in)) {
                in.next();
                Token place = in.next();
                Candidate candidate = new Candidate(place, in.group());
                in.take("]");
                String name = macroAt.getOrDefault(place.start(), nameOfString.get(Token.spell(candidate.tokens())));
                name = use(name == null ? functionName(in) : name, candidate);
                nameOfString.putIfAbsent(Token.spell(candidate.tokens()), name);
            } else if ((in.at("GlobalRootSignature") || in.at("LocalRootSignature"))
                    && in.peek(2).is("=")
                    && in.peek(3).is("{")) {
                in.next();
                Token name = in.next();
                in.next();
                use(name.text(), new Candidate(name, in.group()));
            } else {
                in.next();
            }
        }
    }
    /** A macro may be redefined between two uses, so one name can stand for two strings. */
    private String use(String name, Candidate candidate) {
        Candidate earlier = used.get(name);
        String unique = earlier == null || earlier.string().equals(candidate.string())
                ? name
                : name + ":" + candidate.place().line();
        used.putIfAbsent(unique, candidate);
        return unique;
    }

    private static boolean isAttribute(Cursor in) {
        return in.at("[")
                && in.peek(1).text().equalsIgnoreCase("RootSignature")
                && in.peek(2).is("(");
    }

    private static String functionName(Cursor in) {
        while (in.at("[")) {
            in.group();
        }
        List<Token> head = in.until("(", ";", "[");
        return head.isEmpty() ? "RootSignature" : head.get(head.size() - 1).text();
    }

    private SignatureText join(List<Token> tokens) throws SignatureFault {
        for (Token token : tokens) {
            if (!token.isString()) {
                throw fault(
                        token.start(),
                        code.problems().stream()
                                .filter(problem -> problem.at().start() == token.start())
                                .map(SourceProblem::message)
                                .findFirst()
                                .orElse(
                                        token.isWord()
                                                ? Messages.quote(token.text()) + " is not a macro that gives a string."
                                                        + includeHint()
                                                : "Expected a string in quotes, but found "
                                                        + Messages.quote(token.text()) + "."));
            }
        }
        return new SignatureText(code.source(), tokens, true);
    }

    private String includeHint() {
        return code.missingIncludes().isEmpty()
                ? ""
                : " It may be in "
                        + Messages.quote(code.missingIncludes().get(0).text()) + ", which is missing.";
    }

    private String listed() {
        List<String> shown = new ArrayList<>();
        int room = 70;
        for (String name : choices.keySet()) {
            room -= name.length() + 2;
            if (room >= 0 || shown.isEmpty()) {
                shown.add(name);
            }
        }
        if (shown.size() < choices.size()) {
            shown.add("one of " + (choices.size() - shown.size()) + " more");
        }
        return Words.list(shown, "or");
    }

    private SignatureFault unclear(String message) {
        List<Fix> fixes = choices.isEmpty()
                ? List.of(Fix.of("Leave out \"define\"", Param.MACRO.name(), null))
                : choices.keySet().stream()
                        .limit(MOST_FIXES)
                        .map(name -> Fix.of(Messages.plain("Use " + Messages.cut(name, 44)), Param.MACRO.name(), name))
                        .toList();
        int offset = choices.values().stream()
                .findFirst()
                .map(first -> first.place().start())
                .orElse(0);
        return new SignatureFault(SignatureFault.Sort.CHOICE, Messages.at(code.source(), offset, message), fixes);
    }

    private SignatureFault fault(int offset, String message) {
        return new SignatureFault(SignatureFault.Sort.SOURCE, Messages.at(code.source(), offset, message), List.of());
    }
}
