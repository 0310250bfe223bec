package org.descry.model.exchange.cpp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.lang.c.Literals;
import org.descry.model.lang.c.Token;
import org.jspecify.annotations.Nullable;

/** Reads expressions. */
final class ExprParser {
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=");
    private static final Set<String> PREFIXES = Set.of("-", "+", "!", "~", "*", "&", "++", "--");
    private static final int LONGEST_CHAIN = 300;

    private final TokenStream in;
    private final TypeParser types;
    private final Unit unit;
    private final Supplier<Unit.Routine> lambdas;

    ExprParser(TokenStream in, Unit unit, Supplier<Unit.Routine> lambdas) {
        this.in = in;
        this.unit = unit;
        this.lambdas = lambdas;
        types = new TypeParser(in);
    }

    static boolean isAssignment(String operator) {
        return ASSIGNMENTS.contains(operator);
    }

    /** With the comma operator. */
    Expr expression() {
        Expr first = assignment();
        return in.take(",") ? new Expr.Binary(",", first, in.nested(this::expression), in.line()) : first;
    }

    Expr assignment() {
        return in.nested(() -> {
            Expr left = binary(0);
            int line = in.line();
            if (in.take("?")) {
                Expr whenTrue = expression();
                in.expect(":");
                return new Expr.Choice(left, whenTrue, assignment());
            }
            return ASSIGNMENTS.contains(in.peek()) ? new Expr.Binary(in.next(), left, assignment(), line) : left;
        });
    }

    Expr.Braces braces(@Nullable Type type) {
        in.expect("{");
        List<String> designators = new ArrayList<>();
        List<Expr> items = new ArrayList<>();
        while (!in.take("}")) {
            List<String> path = new ArrayList<>();
            while (in.take(".")) {
                path.add(in.word());
            }
            if (!path.isEmpty()) {
                in.take("=");
            }
            designators.add(String.join(".", path));
            items.add(assignment());
            if (!in.peek().equals("}")) {
                in.expect(",");
            }
        }
        return new Expr.Braces(type, designators, items);
    }

    List<Expr> arguments() {
        in.expect("(");
        List<Expr> arguments = new ArrayList<>();
        while (!in.take(")")) {
            arguments.add(assignment());
            if (!in.peek().equals(")")) {
                in.expect(",");
            }
        }
        return arguments;
    }

    private Expr binary(int lowest) {
        Expr left = unary();
        for (int length = 0; length < LONGEST_CHAIN; length++) {
            String operator = in.peek();
            int level = IntStream.range(lowest, LEVELS.size())
                    .filter(each -> LEVELS.get(each).contains(operator))
                    .findFirst()
                    .orElse(-1);
            if (level < 0) {
                return left;
            }
            int line = in.line();
            in.next();
            left = new Expr.Binary(operator, left, binary(level + 1), line);
        }
        throw new TokenStream.Mismatch();
    }

    private Expr unary() {
        if (PREFIXES.contains(in.peek())) {
            return new Expr.Unary(in.next(), in.nested(this::unary), false);
        }
        Expr cast = in.peek().equals("(") ? in.attempt(this::cast) : null;
        Expr value = cast != null ? cast : primary();
        for (int length = 0; length < LONGEST_CHAIN; length++) {
            int line = in.line();
            if (in.take(".") || in.take("->")) {
                in.take("template");
                value = new Expr.Member(value, types.qualifiedName(false), line);
            } else if (in.peek().equals("(")) {
                value = new Expr.Invoke(value, arguments(), line);
            } else if (in.take("[")) {
                value = new Expr.Index(value, expression(), line);
                in.expect("]");
            } else if (in.peek().equals("++") || in.peek().equals("--")) {
                value = new Expr.Unary(in.next(), value, true);
            } else {
                return value;
            }
        }
        throw new TokenStream.Mismatch();
    }

    private Expr cast() {
        in.expect("(");
        Type type = types.type();
        in.expect(")");
        boolean plainOperand = in.isWord(0)
                || (!in.atEnd() && in.token().kind() == Token.Kind.NUMBER)
                || in.peek().equals("~");
        if (!plainOperand && !type.isPointer() && !unit.isType(type.name())) {
            throw new TokenStream.Mismatch();
        }
        return new Expr.Cast(type, unary());
    }

    private Expr primary() {
        int line = in.line();
        if (in.atEnd()) {
            throw new TokenStream.Mismatch();
        }
        if (in.token().kind() == Token.Kind.NUMBER || in.token().kind() == Token.Kind.CHARACTER) {
            return number(in.token(), in.next());
        }
        List<Token> strings = new ArrayList<>();
        for (; !in.atEnd() && in.token().isString(); in.next()) {
            strings.add(in.token());
        }
        if (!strings.isEmpty()) {
            return new Expr.Literal(Literals.string(strings), Token.spell(strings));
        }
        if (in.take("(")) {
            Expr inner = expression();
            in.expect(")");
            return inner;
        }
        if (in.peek().equals("{")) {
            return braces(null);
        }
        if (in.peek().equals("[")) {
            return new Expr.Lambda(lambdas.get());
        }
        return in.take("sizeof") ? sizeOf(line) : named(line);
    }

    private Expr named(int line) {
        if (in.peek().endsWith("_cast") && in.peek(1).equals("<")) {
            int start = in.at + 2;
            in.next();
            in.skipAngles();
            int after = in.at;
            in.at = start;
            Type type = types.type();
            in.at = after;
            return new Expr.Cast(type, arguments().stream().findFirst().orElseThrow(TokenStream.Mismatch::new));
        }
        in.take("new");
        String name = types.qualifiedName(false);
        return in.peek().equals("{") ? braces(Type.named(name)) : new Expr.Name(name, line);
    }

    private Expr sizeOf(int line) {
        int start = in.at;
        Type type = in.attempt(() -> {
            in.expect("(");
            Type named = types.type();
            in.expect(")");
            return named;
        });
        if (type == null) {
            in.skip();
        }
        String text = String.join("", in.textsFrom(start))
                .replaceAll("^\\((.*)\\)$", "$1")
                .replace("->", ".");
        return new Expr.SizeOf(type != null && !text.contains("<") ? type : Type.named(text), text, line);
    }

    private static Expr number(Token token, String text) {
        OptionalLong integer = Literals.integer(token);
        String digits = text.toLowerCase(Locale.ROOT).replace("'", "");
        boolean isReal = digits.matches("(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?[fl]?") && digits.matches(".*[.e].*");
        return new Expr.Literal(
                integer.isPresent()
                        ? Long.valueOf(integer.getAsLong())
                        : isReal ? Double.valueOf(digits.replaceFirst("[fl]$", "")) : Unknown.named(text, token.line()),
                text);
    }
}
