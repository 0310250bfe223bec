package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Works out expressions. Whatever depends on an unknown value is unknown. */
record Evaluator(Machine machine) {
    static final List<String> BOOLEANS = List.of("true", "false");
    private static final Set<String> ACCESSORS = Set.of("Get", "get", "data", "GetInterfacePtr");
    private static final Pattern UNSIGNED_32 = Pattern.compile("(?i).*[^l]ul?");

    /** The variable that an expression names, or a temporary one with its value. */
    Cell place(Expr expression) {
        if (expression instanceof Expr.Name name) {
            return machine.variable(name);
        }
        if (expression instanceof Expr.Member member) {
            return member(member);
        }
        if (expression instanceof Expr.Index index) {
            return element(index);
        }
        if (expression instanceof Expr.Unary unary && unary.operator().equals("*")) {
            return target(machine.place(unary.operand()));
        }
        if (isAccessor(expression) && ((Expr.Invoke) expression).callee() instanceof Expr.Member method) {
            return machine.place(method.of());
        }
        return Cell.holding(value(expression), expression instanceof Expr.Invoke call ? call.name() : "value");
    }

    static Cell target(Cell cell) {
        return cell.value instanceof Values.Pointer pointer ? pointer.to() : cell;
    }

    Object value(Expr expression) {
        if (expression instanceof Expr.Literal literal) {
            return literal.value();
        }
        if (expression instanceof Expr.Binary binary) {
            return binary(binary);
        }
        if (expression instanceof Expr.Unary unary && !unary.operator().equals("*")) {
            return unary(unary);
        }
        if (expression instanceof Expr.Choice choice) {
            return choice(choice);
        }
        if (expression instanceof Expr.Cast cast) {
            return machine.convert(machine.value(cast.operand()), machine.resolve(cast.type()));
        }
        if (expression instanceof Expr.Braces braces) {
            return new Initialisers(machine).braces(braces, null);
        }
        if (expression instanceof Expr.SizeOf size) {
            return new Sizes(machine).of(size);
        }
        if (expression instanceof Expr.Invoke call && !isAccessor(call)) {
            return new Invoker(machine).invoke(call);
        }
        if (expression instanceof Expr.Lambda lambda) {
            Map<String, Cell> captured = new HashMap<>();
            machine.scopes.descendingIterator().forEachRemaining(captured::putAll);
            return new Values.Closure(lambda.routine(), captured);
        }
        return machine.load(place(expression));
    }

    /** An operator's result; {@code text} names it to the user if it has none. */
    Object apply(String operator, Object left, Object right, Object text) {
        if (right instanceof Unknown constant && constant.looksConstant()) {
            String name = requireNonNull(constant.path());
            boolean compares = operator.equals("==") || operator.equals("!=");
            if (compares && left instanceof Values.Symbol) {
                return apply(operator, left, new Values.Symbol(Type.named(name).simpleName()), text);
            }
            if (compares && left instanceof Unknown other && other.isEnumerator() && constant.isEnumerator()) {
                return Values.truth(name.equals(other.path()) == operator.equals("=="));
            }
            if (compares && left instanceof Unknown variable) {
                return variable.offering(List.of(name)).derived();
            }
            if (operator.equals("&") && left instanceof Unknown variable && variable.path() != null) {
                return machine.unknown(variable.path() + "&" + name, 0);
            }
        }
        Object result = Unknown.among(left, right);
        if (result == null) {
            result = Values.apply(operator, left, right);
        }
        return result != null ? result : machine.unknown(text.toString(), 0);
    }

    private static boolean isAccessor(Expr expression) {
        return expression instanceof Expr.Invoke call
                && call.callee() instanceof Expr.Member
                && call.arguments().isEmpty()
                && ACCESSORS.contains(call.name());
    }

    private Cell member(Expr.Member member) {
        if (member.of() instanceof Expr.Name owner && owner.name().equals("this")) {
            return machine.within(
                    machine.context,
                    new HashMap<>(),
                    () -> machine.variable(new Expr.Name(member.name(), member.line())));
        }
        Cell whole = target(machine.place(member.of()));
        whole.isFresh = false;
        if (!member.name().equals("ptr")) {
            return whole.member(whole.shape.synonym(member.name()), machine.line);
        }
        // A handle is its one member.
        Object handle = new Handles(machine).start(machine.load(whole));
        if (whole.value != Values.Unset.UNSET) {
            whole.members.clear();
            whole.value = handle;
        }
        return whole;
    }

    private Cell element(Expr.Index element) {
        Cell array = machine.place(element.of());
        Object index = machine.value(element.index());
        if (array.value instanceof Values.Pointer pointer) {
            return index.equals(0L)
                    ? pointer.to()
                    : Cell.holding(machine.unknown(array.path + "[" + index + "]", 0), array.path);
        }
        if (index instanceof Long number && number >= 0) {
            return array.member(number.toString(), machine.line);
        }
        if (index instanceof Unknown unknown && (array.hasWrittenMembers() || !unknown.looksConstant())) {
            return Cell.holding(
                    array.hasWrittenMembers()
                            ? unknown.derived()
                            : Unknown.named(array.path + "[" + element.index() + "]", machine.line),
                    array.path);
        }
        return array.member("[" + element.index() + "]", machine.line);
    }

    private Object unary(Expr.Unary unary) {
        String operator = unary.operator();
        if (operator.equals("&")) {
            return new Values.Pointer(machine.place(unary.operand()));
        }
        if (operator.length() == 2) {
            Cell cell = machine.place(unary.operand());
            Object old = machine.load(cell);
            machine.store(cell, apply(operator.substring(1), old, 1L, unary));
            return unary.isPostfix() ? old : machine.load(cell);
        }
        Object operand = machine.value(unary.operand());
        Object result = switch (operator) {
            case "!" ->
                operand instanceof Unknown unknown ? unknown.asCondition() : Values.truth(!Values.holds(operand));
            case "-" -> apply("*", operand, -1L, unary);
            case "~" -> apply("^", operand, -1L, unary);
            default -> operand;
        };
        boolean wraps = unary.operand() instanceof Expr.Literal literal
                && literal.value() instanceof Long number
                && number >>> Integer.SIZE == 0
                && UNSIGNED_32.matcher(literal.text()).matches();
        return wraps ? machine.convert(result, Type.named("UINT")) : result;
    }

    private Object binary(Expr.Binary binary) {
        String operator = binary.operator();
        if (ExprParser.isAssignment(operator)) {
            return assign(binary);
        }
        Object left = machine.value(binary.left());
        if (operator.equals(",")) {
            return machine.value(binary.right());
        }
        if (!operator.equals("&&") && !operator.equals("||")) {
            return apply(operator, left, machine.value(binary.right()), binary);
        }
        boolean settling = operator.equals("||");
        if (left instanceof Unknown unknown) {
            List<Object> right = new ArrayList<>();
            machine.doubting(unknown.asCondition(), () -> right.add(machine.value(binary.right())));
            return !(right.get(0) instanceof Unknown) && Values.holds(right.get(0)) == settling
                    ? Values.truth(settling)
                    : unknown.asCondition();
        }
        Object decisive = Values.holds(left) == settling ? left : machine.value(binary.right());
        return decisive instanceof Unknown unknown ? unknown.asCondition() : Values.truth(Values.holds(decisive));
    }

    private Object assign(Expr.Binary assignment) {
        Object value = machine.value(assignment.right());
        Cell cell = machine.place(assignment.left());
        String operator =
                assignment.operator().substring(0, assignment.operator().length() - 1);
        machine.store(cell, operator.isEmpty() ? value : apply(operator, machine.load(cell), value, assignment));
        if (assignment.left() instanceof Expr.Index element
                && cell.path.equals(element.of().toString())) {
            // With an unknown index, any element may have changed.
            machine.store(
                    machine.place(element.of()),
                    requireNonNullElse(
                            Unknown.among(machine.value(element.index())), Unknown.named(cell.path, machine.line)));
        }
        return machine.load(cell);
    }

    private Object choice(Expr.Choice choice) {
        Object condition = machine.value(choice.condition());
        if (!(condition instanceof Unknown unknown)) {
            return machine.value(Values.holds(condition) ? choice.whenTrue() : choice.whenFalse());
        }
        machine.doubting(unknown.asCondition(), () -> {
            machine.value(choice.whenTrue());
            machine.value(choice.whenFalse());
        });
        return unknown.asCondition();
    }
}
