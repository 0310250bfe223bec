package org.descry.model.exchange.cpp;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An expression. Its {@code toString} is its text without spaces, by which the user is asked about it. */
sealed interface Expr {
    record Literal(Object value, String text) implements Expr {
        @Override
        public String toString() {
            return text;
        }
    }

    record Name(String name, int line) implements Expr {
        String simpleName() {
            return name.substring(name.lastIndexOf(':') + 1);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    record Member(Expr of, String name, int line) implements Expr {
        @Override
        public String toString() {
            return of + "." + name;
        }
    }

    record Index(Expr of, Expr index, int line) implements Expr {
        @Override
        public String toString() {
            return of + "[" + index + "]";
        }
    }

    record Invoke(Expr callee, List<Expr> arguments, int line) implements Expr {
        /** The function's or method's own name. */
        String name() {
            return callee instanceof Member member
                    ? member.name()
                    : callee instanceof Name plain ? plain.simpleName() : "";
        }

        @Override
        public String toString() {
            return callee + arguments.stream().map(Expr::toString).collect(Collectors.joining(",", "(", ")"));
        }
    }

    record Unary(String operator, Expr operand, boolean isPostfix) implements Expr {
        @Override
        public String toString() {
            return isPostfix ? operand + operator : operator + operand;
        }
    }

    /** Assignments too. */
    record Binary(String operator, Expr left, Expr right, int line) implements Expr {
        @Override
        public String toString() {
            return left + operator + right;
        }
    }

    record Choice(Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {
        @Override
        public String toString() {
            return condition + "?" + whenTrue + ":" + whenFalse;
        }
    }

    record Cast(Type type, Expr operand) implements Expr {
        @Override
        public String toString() {
            return operand.toString();
        }
    }

    /** {@code designators} has an empty string for each positional item. */
    record Braces(@Nullable Type type, List<String> designators, List<Expr> items) implements Expr {
        @Override
        public String toString() {
            return "{...}";
        }
    }

    /** Of a type, or of a variable that is named as a type would be. */
    record SizeOf(Type type, String text, int line) implements Expr {
        @Override
        public String toString() {
            return "sizeof(" + text + ")";
        }
    }

    record Lambda(Unit.Routine routine) implements Expr {
        @Override
        public String toString() {
            return "lambda";
        }
    }
}
