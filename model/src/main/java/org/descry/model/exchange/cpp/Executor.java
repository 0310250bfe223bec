package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements of one call of a function. Under an unknown condition every branch runs in doubt: what it assigns
 * becomes unknown, and what it would create asks for the condition.
 */
final class Executor {
    private enum Flow {
        ONWARD,
        BREAK,
        CONTINUE,
        RETURN
    }

    /** A loop that has created nothing for this many steps is other work, and is not followed further. */
    private static final long PATIENCE = 100_000;

    private final Machine machine;
    private @Nullable Object result;
    /** The condition of a {@code break} or {@code continue} that may have been taken. */
    private @Nullable Unknown skipping;

    Executor(Machine machine) {
        this.machine = machine;
    }

    /** Runs a body, and gives what it returns. */
    Object body(Statement body) {
        run(body);
        return requireNonNullElse(result, 0L);
    }

    private Flow run(Statement statement) {
        return machine.nested(() -> dispatch(statement));
    }

    private Flow dispatch(Statement statement) {
        if (statement instanceof Statement.Block block) {
            return block(block.statements(), block.hasScope());
        }
        if (statement instanceof Statement.If choice) {
            return choose(choice);
        }
        if (statement instanceof Statement.Jump jump) {
            return jump(jump);
        }
        if (statement instanceof Statement.Loop loop) {
            return breakable(() -> loop(loop));
        }
        if (statement instanceof Statement.Each each) {
            return breakable(() -> each(each));
        }
        if (statement instanceof Statement.Switch cases) {
            return breakable(() -> select(cases));
        }
        if (statement instanceof Statement.Evaluate evaluate) {
            at(evaluate.line());
            machine.value(evaluate.expression());
        } else if (statement instanceof Statement.Declare variable) {
            declare(variable);
        } else if (statement instanceof Statement.Unread unread) {
            passOver(unread);
        }
        return Flow.ONWARD;
    }

    private void at(int line) {
        machine.line = line > 0 ? line : machine.line;
    }

    private void declare(Statement.Declare variable) {
        at(variable.line());
        Cell kept = machine.statics.get(variable);
        Cell cell = kept != null ? kept : new Initialisers(machine).declare(variable);
        if (machine.unit.statics.contains(variable)) {
            machine.statics.put(variable, cell);
        }
        machine.scopes.element().put(variable.name(), cell);
        if (cell.shape.creator() != null && variable.line() > 0) {
            new LooseDescs(machine).watch(cell);
        }
    }

    private void passOver(Statement.Unread unread) {
        at(unread.line());
        if (unread.words().stream().anyMatch(DeviceCalls::creates)) {
            machine.recording.remark(machine.line, "This statement could not be read, so what it creates is missing.");
        }
        boolean assigns = unread.words().stream()
                .anyMatch(word -> ExprParser.isAssignment(word)
                        || List.of("&", "++", "--").contains(word));
        unread.words().stream()
                .filter(word -> assigns)
                .map(machine::local)
                .filter(Objects::nonNull)
                .forEach(machine::forget);
    }

    private Flow block(List<Statement> statements, boolean hasScope) {
        if (hasScope) {
            machine.scopes.push(new HashMap<>());
        }
        Flow flow = Flow.ONWARD;
        for (int i = 0; i < statements.size() && flow == Flow.ONWARD; i++) {
            flow = run(statements.get(i));
        }
        if (hasScope) {
            machine.scopes.pop();
        }
        return flow;
    }

    private Flow choose(Statement.If choice) {
        at(choice.line());
        Object condition = machine.value(choice.condition());
        if (!(condition instanceof Unknown unknown)) {
            return run(Values.holds(condition) ? choice.then() : choice.otherwise());
        }
        machine.doubting(unknown.asCondition(), () -> {
            run(choice.then());
            run(choice.otherwise());
        });
        machine.doubt = machine.doubt != null ? machine.doubt : skipping;
        return Flow.ONWARD;
    }

    private Flow jump(Statement.Jump jump) {
        Object value = jump.value() == null ? (Object) 0L : machine.value(jump.value());
        Unknown doubt = machine.doubt;
        if (jump.keyword().equals("break") || jump.keyword().equals("continue")) {
            skipping = skipping != null ? skipping : doubt;
            return doubt != null ? Flow.ONWARD : jump.keyword().equals("break") ? Flow.BREAK : Flow.CONTINUE;
        }
        if (doubt == null && jump.keyword().equals("goto")) {
            throw new Stop(machine.line, "Descry cannot follow the goto after this line. Import the text without it.");
        }
        // An early exit on an unknown condition is a guard: the code after it is what the user came for.
        boolean reportsFailure = !jump.keyword().equals("return")
                || (doubt != null && String.valueOf(jump.value()).matches("nullptr|NULL"));
        if (result == null && !reportsFailure) {
            result = doubt != null ? doubt.derived() : value;
        }
        return doubt != null ? Flow.ONWARD : Flow.RETURN;
    }

    private Flow breakable(Supplier<Flow> code) {
        Unknown outerDoubt = machine.doubt;
        Unknown outerSkipping = skipping;
        Flow flow = code.get();
        machine.doubt = outerDoubt;
        skipping = outerSkipping;
        return flow == Flow.BREAK ? Flow.ONWARD : flow;
    }

    private Flow loop(Statement.Loop loop) {
        long start = machine.tick();
        for (boolean first = true; ; first = false) {
            at(loop.line());
            Object condition = first && !loop.testsFirst() ? (Object) 1L : machine.value(loop.condition());
            if (!(condition instanceof Unknown) && !Values.holds(condition)) {
                return Flow.ONWARD;
            }
            Unknown unknown = Unknown.among(machine.doubt, condition);
            if (unknown == null && machine.tick() - Math.max(start, machine.lastRecordedAt) > PATIENCE) {
                unknown = Unknown.named("the long loop's result", machine.line);
            }
            if (unknown != null) {
                // The second round sees the counters as unknown, and so takes every branch.
                machine.doubting(
                        unknown,
                        () -> Stream.of(loop.body(), loop.step(), loop.body()).forEach(this::run));
                return Flow.ONWARD;
            }
            Flow flow = run(loop.body());
            if (flow == Flow.BREAK || flow == Flow.RETURN) {
                return flow;
            }
            run(loop.step());
        }
    }

    private Flow each(Statement.Each each) {
        at(each.variable().line());
        Cell range = machine.place(each.range());
        Object count = each.range() instanceof Expr.Braces items
                ? Long.valueOf(items.items().size())
                : Invoker.lengthOf(range, machine);
        Map<String, Cell> scope = new HashMap<>();
        machine.scopes.push(scope);
        Flow flow = Flow.ONWARD;
        for (long i = 0;
                i < (count instanceof Long known ? known : 1) && flow != Flow.BREAK && flow != Flow.RETURN;
                i++) {
            Cell item = range.member(Long.toString(i), machine.line);
            Cell variable = each.variable().type().isReference()
                    ? item
                    : new Cell(item.path, item.shape, machine.load(item) instanceof Cell ? 0L : item.value);
            if (!variable.equals(item)) {
                variable.set(item, machine.tick());
            }
            scope.put(each.variable().name(), variable);
            machine.doubt = machine.doubt == null && count instanceof Unknown unknown ? unknown : machine.doubt;
            flow = run(each.body());
        }
        machine.scopes.pop();
        return flow == Flow.CONTINUE ? Flow.ONWARD : flow;
    }

    private Flow select(Statement.Switch cases) {
        at(cases.line());
        Object subject = machine.value(cases.subject());
        List<Statement> body = cases.body();
        int entry = body.indexOf(new Statement.Label(null));
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Statement.Label label && label.value() != null) {
                Object matches = subject instanceof Unknown unknown && !unknown.isEnumerator()
                        ? unknown.offering(labels(body))
                        : new Evaluator(machine).apply("==", subject, machine.value(label.value()), label.value());
                if (matches instanceof Unknown unknown) {
                    machine.doubting(unknown, () -> block(body, true));
                    return Flow.ONWARD;
                }
                if (Values.holds(matches)) {
                    entry = i;
                    break;
                }
            }
        }
        return entry < 0 ? Flow.ONWARD : block(body.subList(entry, body.size()), true);
    }

    private static List<String> labels(List<Statement> body) {
        return body.stream()
                .flatMap(each ->
                        each instanceof Statement.Label label ? Stream.ofNullable(label.value()) : Stream.empty())
                .map(Expr::toString)
                .toList();
    }
}
