package org.descry.model.exchange.cpp;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values that are neither numbers, {@link Unknown}s, {@link Cell}s nor {@link Made} objects, and arithmetic on all. */
final class Values {
    /** What a variable holds before anything is put into it. */
    enum Unset {
        UNSET
    }

    record Pointer(Cell to) {}

    /** A multiple of what {@code GetDescriptorHandleIncrementSize} gave. */
    record Increments(long count) {}

    /** A heap's start, plus whole increments, plus bytes. */
    record Place(Made heap, long slots, long bytes) {}

    record Location(Made resource, long offset) {}

    /** An answer that names a constant which the text does not define. */
    record Symbol(String name) {}

    record Closure(Unit.Routine routine, Map<String, Cell> captured) {}

    private Values() {}

    /** Null where the operator means nothing for these. Neither may be unknown. */
    static @Nullable Object apply(String operator, Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) {
            return onIntegers(operator, a, b);
        }
        if (left instanceof Number a && right instanceof Number b) {
            return onReals(operator, a.doubleValue(), b.doubleValue());
        }
        if (operator.equals("==") || operator.equals("!=")) {
            return truth(left.equals(right) == operator.equals("=="));
        }
        if (left instanceof Number && (operator.equals("+") || operator.equals("*"))) {
            return apply(operator, right, left);
        }
        long sign = operator.equals("+") ? 1 : operator.equals("-") ? -1 : 0;
        if (left instanceof Increments some) {
            if (right instanceof Long factor) {
                return operator.equals("*")
                        ? new Increments(some.count() * factor)
                        : sign != 0 && factor == 0 ? some : null;
            }
            return sign == 0
                    ? null
                    : right instanceof Increments more
                            ? new Increments(some.count() + sign * more.count())
                            : sign > 0 && right instanceof Place ? apply(operator, right, left) : null;
        }
        if (left instanceof Place place && sign != 0) {
            return right instanceof Increments some
                    ? new Place(place.heap(), place.slots() + sign * some.count(), place.bytes())
                    : right instanceof Long bytes
                            ? new Place(place.heap(), place.slots(), place.bytes() + sign * bytes)
                            : null;
        }
        return left instanceof Location location && sign != 0 && right instanceof Long bytes
                ? new Location(location.resource(), location.offset() + sign * bytes)
                : null;
    }

    /** A value that is not unknown, as a condition. */
    static boolean holds(Object value) {
        return !(value instanceof Number number) || number.doubleValue() != 0;
    }

    static Long truth(boolean holds) {
        return holds ? 1L : 0L;
    }

    private static @Nullable Object onIntegers(String operator, long a, long b) {
        return switch (operator) {
            case "+" -> Long.valueOf(a + b);
            case "-" -> Long.valueOf(a - b);
            case "*" -> Long.valueOf(a * b);
            case "/" -> b == 0 ? null : Long.valueOf(a / b);
            case "%" -> b == 0 ? null : Long.valueOf(a % b);
            case "&" -> Long.valueOf(a & b);
            case "|" -> Long.valueOf(a | b);
            case "^" -> Long.valueOf(a ^ b);
            case "<<" -> Long.valueOf(a << b);
            case ">>" -> Long.valueOf(a >> b);
            default -> compare(operator, Long.compare(a, b));
        };
    }

    private static @Nullable Object onReals(String operator, double a, double b) {
        return switch (operator) {
            case "+" -> Double.valueOf(a + b);
            case "-" -> Double.valueOf(a - b);
            case "*" -> Double.valueOf(a * b);
            case "/" -> Double.valueOf(a / b);
            default -> compare(operator, Double.compare(a, b));
        };
    }

    private static @Nullable Object compare(String operator, int order) {
        return switch (operator) {
            case "==" -> truth(order == 0);
            case "!=" -> truth(order != 0);
            case "<" -> truth(order < 0);
            case ">" -> truth(order > 0);
            case "<=" -> truth(order <= 0);
            case ">=" -> truth(order >= 0);
            default -> null;
        };
    }
}
