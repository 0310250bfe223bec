package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads statements. One that cannot be read is skipped, and stays as {@link Statement.Unread}. */
final class StatementParser {
    private final TokenStream in;
    private final TypeParser types;
    private final Unit unit;
    private final ExprParser expressions;
    private final DefinitionParser definitions;

    StatementParser(TokenStream in, Unit unit, boolean isMainText) {
        this.in = in;
        this.unit = unit;
        types = new TypeParser(in);
        expressions = new ExprParser(in, unit, this::lambda);
        definitions = new DefinitionParser(in, unit, this, expressions, isMainText);
    }

    DefinitionParser definitions() {
        return definitions;
    }

    Statement statement() {
        int start = in.at;
        int line = in.line();
        Statement read = in.attempt(this::readable);
        if (read != null) {
            return read;
        }
        // A macro call without a semicolon ends with its line.
        if (in.isWord(0) && in.peek(1).equals("(")) {
            in.next();
            in.skip();
            if (in.isWord(0) && in.line() > line) {
                return new Statement.Unread(in.textsFrom(start), line);
            }
            in.at = start;
        }
        for (boolean ended = false;
                !ended && !in.atEnd() && (in.at == start || !in.peek().equals("}")); ) {
            ended = in.peek().equals(";") || in.peek().equals("{");
            in.skip();
        }
        return new Statement.Unread(in.textsFrom(start), line);
    }

    Statement.Block block() {
        in.expect("{");
        List<Statement> statements = new ArrayList<>();
        while (!in.atEnd() && !in.take("}")) {
            statements.add(statement());
        }
        return new Statement.Block(statements, true);
    }

    List<Statement.Declare> parameters() {
        in.expect("(");
        List<Statement.Declare> parameters = new ArrayList<>();
        while (!in.take(")")) {
            Statement.Declare parameter = in.attempt(() -> declarator(types.type(), true));
            parameters.add(
                    parameter != null
                            ? parameter
                            : new Statement.Declare(Type.named(""), "", List.of(), null, in.line()));
            while (!in.take(",") && !in.peek().equals(")")) {
                if (in.atEnd() || in.peek().equals(";")) {
                    throw new TokenStream.Mismatch();
                }
                in.skip();
            }
        }
        parameters.removeIf(parameter ->
                parameter.type().name().equals("void") && !parameter.type().isPointer());
        return parameters;
    }

    /** The declarators after a type, up to and with the semicolon. */
    List<Statement.Declare> declarators(Type first) {
        List<Statement.Declare> all = new ArrayList<>(List.of(declarator(first, false)));
        while (in.take(",")) {
            all.add(declarator(types.decorated(new Type(first.name(), false, false, first.isConstant())), false));
        }
        in.expect(";");
        return all;
    }

    private Statement readable() {
        int line = in.line();
        if (in.peek().equals("{")) {
            return block();
        }
        if (in.take(";")) {
            return Statement.NOTHING;
        }
        Statement control = control(line);
        if (control != null) {
            return control;
        }
        if (in.isWord(0) && in.peek(1).equals(":")) {
            // A label.
            in.at += 2;
            return Statement.NOTHING;
        }
        return definitions.read() ? Statement.NOTHING : simple();
    }

    private Statement simple() {
        int line = in.line();
        boolean isStatic = in.peek().equals("static");
        List<Statement.Declare> declared = in.attempt(() -> declarators(types.type()));
        if (declared != null) {
            unit.statics.addAll(isStatic ? declared : List.of());
            return new Statement.Block(List.copyOf(declared), false);
        }
        Expr expression = expressions.expression();
        if (!in.atEnd()) {
            in.expect(";");
        }
        return new Statement.Evaluate(expression, line);
    }

    private @Nullable Statement control(int line) {
        String keyword = in.next();
        switch (keyword) {
            case "if" -> {
                return conditional(line);
            }
            case "for" -> {
                return forLoop(line);
            }
            case "while" -> {
                return new Statement.Loop(parenthesised(), statement(), Statement.NOTHING, true, line);
            }
            case "do" -> {
                Statement body = statement();
                in.expect("while");
                Expr condition = parenthesised();
                in.take(";");
                return new Statement.Loop(condition, body, Statement.NOTHING, false, line);
            }
            case "switch" -> {
                return new Statement.Switch(parenthesised(), block().statements(), line);
            }
            case "case", "default" -> {
                Expr value = keyword.equals("case") ? expressions.assignment() : null;
                in.expect(":");
                return new Statement.Label(value);
            }
            case "goto", "return", "break", "continue", "throw" -> {
                Expr value = in.peek().equals(";") ? null : expressions.expression();
                in.expect(";");
                return new Statement.Jump(keyword, value);
            }
            case "try" -> {
                Statement body = block();
                while (in.take("catch")) {
                    in.skip();
                    in.skip();
                }
                return body;
            }
            default -> {
                in.at--;
                return null;
            }
        }
    }

    private Statement conditional(int line) {
        in.take("constexpr");
        in.expect("(");
        Statement before = requireNonNullElse(in.attempt(this::simple), Statement.NOTHING);
        Statement.Declare declared = in.attempt(() -> {
            Statement.Declare variable = declarator(types.type(), false);
            if (variable.initial() == null || !in.peek().equals(")")) {
                throw new TokenStream.Mismatch();
            }
            return variable;
        });
        Expr condition = declared != null ? new Expr.Name(declared.name(), declared.line()) : expressions.expression();
        in.expect(")");
        types.qualifiers();
        Statement choice =
                new Statement.If(condition, statement(), in.take("else") ? statement() : Statement.NOTHING, line);
        return new Statement.Block(List.of(before, declared == null ? Statement.NOTHING : declared, choice), true);
    }

    private Statement forLoop(int line) {
        in.expect("(");
        Statement.Declare each = in.attempt(() -> {
            Type type = types.type();
            String name = in.peek().equals("[") ? "" : in.peek();
            in.skip();
            in.expect(":");
            return new Statement.Declare(type, name, List.of(), null, line);
        });
        if (each != null) {
            Expr range = expressions.expression();
            in.expect(")");
            return new Statement.Each(each, range, statement());
        }
        Statement start = in.take(";") ? Statement.NOTHING : simple();
        Expr condition = in.peek().equals(";") ? new Expr.Literal(1L, "true") : expressions.expression();
        in.expect(";");
        Statement step =
                in.peek().equals(")") ? Statement.NOTHING : new Statement.Evaluate(expressions.expression(), line);
        in.expect(")");
        return new Statement.Block(List.of(start, new Statement.Loop(condition, statement(), step, true, line)), true);
    }

    private Expr parenthesised() {
        in.expect("(");
        Expr inner = expressions.expression();
        in.expect(")");
        return inner;
    }

    private Statement.Declare declarator(Type type, boolean isParameter) {
        int line = in.line();
        String name = isParameter && !in.isWord(0) ? "" : types.qualifiedName(false);
        List<Expr> lengths = new ArrayList<>();
        boolean isArray = false;
        while (in.take("[")) {
            isArray = true;
            if (!in.peek().equals("]")) {
                lengths.add(expressions.expression());
            }
            in.expect("]");
        }
        Expr initial = null;
        if (in.take("=")) {
            initial = expressions.assignment();
        } else if (in.peek().equals("{")) {
            initial = expressions.braces(isArray ? null : type);
        } else if (in.peek().equals("(")) {
            initial = new Expr.Invoke(new Expr.Name(type.name(), line), expressions.arguments(), line);
        }
        if (isArray && lengths.isEmpty() && initial instanceof Expr.Braces items) {
            lengths.add(new Expr.Literal((long) items.items().size(), ""));
        }
        return new Statement.Declare(
                isArray && lengths.isEmpty() ? new Type(type.name(), true, false, false) : type,
                name,
                lengths,
                initial,
                line);
    }

    private Unit.Routine lambda() {
        in.skip();
        List<Statement.Declare> parameters = in.peek().equals("(") ? parameters() : List.of();
        while (!in.peek().equals("{")) {
            if (List.of(";", ")", ",", "}").contains(in.next())) {
                throw new TokenStream.Mismatch();
            }
        }
        int start = in.at;
        Statement body = block();
        return new Unit.Routine("", parameters, body, in.wordsFrom(start), false);
    }
}
