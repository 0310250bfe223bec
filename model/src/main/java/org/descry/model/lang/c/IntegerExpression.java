package org.descry.model.lang.c;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** Works out C's constant integer expressions, in signed 64 bits. */
public final class IntegerExpression {
    private static final int DEEPEST = 200;
    private static final List<List<String>> BY_PRECEDENCE = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();
    private final Cursor in;
    private final Function<String, OptionalLong> names;
    private boolean failed;
    private int depth;

    private IntegerExpression(List<Token> tokens, Function<String, OptionalLong> names) {
        in = new Cursor(tokens);
        this.names = names;
    }
    /** The value, or empty if the tokens are no expression, divide by zero or need a name that has no value. */
    public static OptionalLong evaluate(List<Token> tokens, Function<String, OptionalLong> names) {
        IntegerExpression expression = new IntegerExpression(tokens, names);
        long value = expression.conditional(true);
        return expression.failed || expression.in.hasMore() ? OptionalLong.empty() : OptionalLong.of(value);
    }
    /** An operand that is not {@code live} is skipped by {@code &&}, {@code ||} or {@code ?:}, and need have no value. */
    private long conditional(boolean live) {
        long value = binary(0, live);
        if (!failed && in.take("?")) {
            depth++;
            long yes = conditional(live && value != 0);
            failed |= !in.take(":");
            long no = conditional(live && value == 0);
            depth--;
            return value != 0 ? yes : no;
        }
        return value;
    }

    private long binary(int least, boolean live) {
        long left = unary(live);
        for (int level = precedence(); !failed && level >= least; level = precedence()) {
            String operator = in.next().text();
            boolean decided = operator.equals(left == 0 ? "&&" : "||");
            depth++;
            long right = binary(level + 1, live && !decided);
            depth--;
            left = live ? apply(operator, left, right) : 0;
        }
        return left;
    }

    private int precedence() {
        int level = BY_PRECEDENCE.size() - 1;
        while (level >= 0 && !BY_PRECEDENCE.get(level).contains(in.peek().text())) {
            level--;
        }
        return level;
    }

    private long unary(boolean live) {
        if (failed || depth > DEEPEST) {
            return fail();
        }
        if (in.peek().isWord()) {
            String name = in.qualifiedName();
            if (name.equals("true") || name.equals("false")) {
                return bit(name.equals("true"));
            }
            return live ? names.apply(name).orElseGet(this::fail) : 0;
        }
        Token token = in.next();
        depth++;
        long value = switch (token.text()) {
            case "-" -> -unary(live);
            case "+" -> unary(live);
            case "~" -> ~unary(live);
            case "!" -> bit(unary(live) == 0);
            case "(" -> {
                long inner = conditional(live);
                yield in.take(")") ? inner : fail();
            }
            default -> Literals.integer(token).orElseGet(this::fail);
        };
        depth--;
        return value;
    }

    private long apply(String operator, long a, long b) {
        return switch (operator) {
            case "||" -> bit(a != 0 || b != 0);
            case "&&" -> bit(a != 0 && b != 0);
            case "|" -> a | b;
            case "^" -> a ^ b;
            case "&" -> a & b;
            case "==" -> bit(a == b);
            case "!=" -> bit(a != b);
            case "<" -> bit(a < b);
            case ">" -> bit(a > b);
            case "<=" -> bit(a <= b);
            case ">=" -> bit(a >= b);
            case "<<" -> a << b;
            case ">>" -> a >> b;
            case "+" -> a + b;
            case "-" -> a - b;
            case "*" -> a * b;
            case "/" -> b == 0 ? fail() : a / b;
            default -> b == 0 ? fail() : a % b;
        };
    }

    private long fail() {
        failed = true;
        return 0;
    }

    private static long bit(boolean truth) {
        return truth ? 1 : 0;
    }
}
