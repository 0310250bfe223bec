package org.descry.model.lang.c;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Expands macros. All its work is charged to one budget, so that no text can make it run long or fill the memory. */
final class MacroExpander {
    private static final int DEEPEST = 100;
    private static final Item PLACEHOLDER = new Item(new Cursor(List.of()).peek(), true);
    private final Map<String, Macro> macros;
    private final List<SourceProblem> problems;
    private final Set<String> open = new HashSet<>();
    private long budget;
    private boolean gaveUp;
    /** A token in flight. A finished one named a macro inside its own expansion; an END token closes the macro it names. */
    private record Item(Token token, boolean isFinished) {
        boolean closesMacro() {
            return token.kind() == Token.Kind.END;
        }
    }

    MacroExpander(Map<String, Macro> macros, List<SourceProblem> problems, long budget) {
        this.macros = macros;
        this.problems = problems;
        this.budget = budget;
    }

    List<Token> expand(List<Token> tokens) {
        return expand(tokens.stream().map(token -> new Item(token, false)).toList(), 0).stream()
                .map(Item::token)
                .toList();
    }

    boolean gaveUp() {
        return gaveUp;
    }

    private List<Item> expand(List<Item> items, int depth) {
        Deque<Item> in = new ArrayDeque<>(items);
        List<Item> out = new ArrayList<>();
        for (Item item = next(in); item != null; item = next(in)) {
            Macro macro =
                    item.isFinished() || gaveUp ? null : macros.get(item.token().text());
            if (macro == null || !replace(item.token(), macro, in, depth)) {
                out.add(item);
            }
        }
        return out;
    }

    private @Nullable Item next(Deque<Item> in) {
        closeMacros(in);
        Item item = in.poll();
        return item != null && open.contains(item.token().text()) ? new Item(item.token(), true) : item;
    }

    private void closeMacros(Deque<Item> in) {
        while (!in.isEmpty() && in.getFirst().closesMacro()) {
            open.remove(in.removeFirst().token().text());
        }
    }

    private boolean replace(Token use, Macro macro, Deque<Item> in, int depth) {
        Map<String, List<Item>> arguments = Map.of();
        List<String> parameters = macro.parameters();
        if (parameters != null) {
            closeMacros(in);
            arguments = in.isEmpty() || !in.getFirst().token().is("(")
                    ? null
                    : arguments(use, parameters, macro.isVariadic(), in);
        }
        if (arguments == null
                || !spend(
                        use,
                        depth > DEEPEST ? Integer.MAX_VALUE : 1 + macro.body().size())) {
            return false;
        }
        List<Item> body = substitute(use, macro, arguments, depth);
        open.add(use.text());
        in.push(new Item(use.respelled(Token.Kind.END, use.text()), true));
        for (int i = body.size() - 1; i >= 0; i--) {
            in.push(i == 0 ? spaced(body.get(0), use) : body.get(i));
        }
        return true;
    }

    private @Nullable Map<String, List<Item>> arguments(
            Token use, List<String> parameters, boolean variadic, Deque<Item> in) {
        List<Item> taken = new ArrayList<>(List.of(in.removeFirst()));
        List<List<Item>> found = new ArrayList<>();
        int from = 1;
        int depth = 1;
        while (depth > 0) {
            Item item = next(in);
            if (item == null) {
                break;
            }
            taken.add(item);
            depth += item.token().is("(") ? 1 : item.token().is(")") ? -1 : 0;
            if (depth == 0
                    || (depth == 1 && item.token().is(",") && !(variadic && found.size() == parameters.size() - 1))) {
                found.add(List.copyOf(taken.subList(from, taken.size() - 1)));
                from = taken.size();
            }
        }
        if (variadic && found.size() == parameters.size() - 1) {
            found.add(List.of());
        }
        boolean fits = depth == 0 && (found.size() == parameters.size() || (parameters.isEmpty() && taken.size() == 2));
        if (!spend(use, taken.size()) || !fits) {
            if (!gaveUp) {
                problems.add(new SourceProblem(
                        use,
                        "The macro " + Words.quoted(use.text())
                                + (depth > 0
                                        ? " has no closing parenthesis."
                                        : " takes " + Words.counted(parameters.size(), "argument") + ", not "
                                                + found.size() + ".")));
            }
            for (int i = taken.size() - 1; i >= 0; i--) {
                in.push(taken.get(i));
            }
            return null;
        }
        Map<String, List<Item>> byName = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            byName.put(parameters.get(i), found.get(i));
        }
        return byName;
    }

    private List<Item> substitute(Token use, Macro macro, Map<String, List<Item>> arguments, int depth) {
        Map<String, List<Item>> expanded = new HashMap<>();
        List<Item> out = new ArrayList<>();
        Cursor body = new Cursor(
                macro.isVariadic()
                        ? withOptions(
                                macro.body(),
                                !arguments
                                        .getOrDefault("__VA_ARGS__", List.of())
                                        .isEmpty())
                        : macro.body());
        while (body.hasMore() && !gaveUp) {
            boolean pastes = !out.isEmpty() && body.peek(1).kind() != Token.Kind.END && body.take("##");
            Token token = body.next();
            List<Item> piece = arguments.get(token.text());
            if (token.is("#") && arguments.containsKey(body.peek().text())) {
                piece = List.of(stringOf(use, arguments.getOrDefault(body.next().text(), List.of())));
            } else if (piece == null) {
                piece = List.of(new Item(token.isMade() ? use.respelled(token.kind(), token.text()) : token, false));
            } else if (!pastes && !body.at("##")) {
                List<Item> written = piece;
                piece = expanded.computeIfAbsent(token.text(), name -> expand(written, depth + 1));
            }
            spend(
                    use,
                    piece.stream()
                            .mapToLong(item -> 1 + item.token().text().length() / 8)
                            .sum());
            if (pastes) {
                paste(out, piece, token.is("__VA_ARGS__"));
            } else if (piece.isEmpty()) {
                out.add(PLACEHOLDER);
            } else {
                out.add(spaced(piece.get(0), token));
                out.addAll(piece.subList(1, piece.size()));
            }
        }
        out.removeIf(PLACEHOLDER::equals);
        return out;
    }

    private static List<Token> withOptions(List<Token> body, boolean hasRest) {
        List<Token> kept = new ArrayList<>();
        for (Cursor in = new Cursor(body); in.hasMore(); ) {
            if (in.take("__VA_OPT__")) {
                List<Token> option = in.group();
                kept.addAll(hasRest ? option : List.of());
            } else {
                kept.add(in.next());
            }
        }
        return kept;
    }

    private void paste(List<Item> out, List<Item> right, boolean isRest) {
        int last = out.size() - 1;
        Token left = out.get(last).token();
        if (right.isEmpty()) {
            // Every compiler drops the comma of ", ## __VA_ARGS__" when nothing follows it.
            if (isRest && left.is(",")) {
                out.set(last, PLACEHOLDER);
            }
            return;
        }
        String joined = left.text() + right.get(0).token().text();
        List<Token> pasted =
                left.kind() == Token.Kind.END || !spend(left, joined.length()) ? List.of() : Lexer.lex(joined);
        if (pasted.size() == 1) {
            out.set(last, new Item(left.respelled(pasted.get(0).kind(), joined), false));
        }
        out.addAll(right.subList(pasted.size() == 1 ? 1 : 0, right.size()));
    }

    private static Item stringOf(Token use, List<Item> argument) {
        String text = Token.spell(argument.stream().map(Item::token).toList())
                .replace("\\", "\\\\")
                .replace("\"", "\\\"");
        return new Item(
                (argument.isEmpty() ? use : argument.get(0).token()).respelled(Token.Kind.STRING, '"' + text + '"'),
                false);
    }

    private static Item spaced(Item item, Token like) {
        return new Item(item.token().spaced(like.isSpaced()), item.isFinished());
    }

    private boolean spend(Token use, long work) {
        budget -= work;
        if (budget < 0 && !gaveUp) {
            gaveUp = true;
            problems.add(
                    new SourceProblem(use, "Macros grow too large or nest too deeply here, so no more are expanded."));
        }
        return !gaveUp;
    }
}
