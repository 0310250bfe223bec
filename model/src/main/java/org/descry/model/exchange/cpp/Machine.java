package org.descry.model.exchange.cpp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The state of running a text: its variables, the user's answers, and whether the present path is certain. */
final class Machine {
    private static final long MOST_STEPS = 20_000_000;
    private static final int DEEPEST = 400;
    private static final Pattern INCREMENT =
            Pattern.compile("(?i).*(increment(_?size)?|desc(riptor)?_?size|handle_?size)(\\(\\))?_?");

    final Unit unit;
    final MadeCalls recording;
    final Set<String> usedAnswers = new HashSet<>();
    /** Descs that were declared in the function that is being run from outside. */
    final List<Cell> descs = new ArrayList<>();
    /** The functions that are running, and those that need not run again. */
    final Set<Unit.Routine> closed = Collections.newSetFromMap(new IdentityHashMap<>());

    final Set<Unit.Routine> ran = Collections.newSetFromMap(new IdentityHashMap<>());
    final IdentityHashMap<Statement.Declare, Cell> statics = new IdentityHashMap<>();
    /** The variables of the text's loose statements. */
    final Map<String, Cell> fileScope = new HashMap<>();

    Deque<Map<String, Cell>> scopes = new ArrayDeque<>(List.of(fileScope));
    /** The qualified name of the running function. */
    String context = "";
    /** The unknown condition on which it depends whether this code runs at all. */
    @Nullable
    Unknown doubt;

    int line = 1;
    long lastRecordedAt;
    private final Map<String, Expr> answers;
    private final Map<String, Cell> globals = new HashMap<>();
    private final Map<String, Cell> byReference = new HashMap<>();
    private long time;
    private int depth;

    Machine(Unit unit, Map<String, Expr> answers, MadeCalls recording) {
        this.unit = unit;
        this.answers = answers;
        this.recording = recording;
    }

    long tick() {
        if (++time > MOST_STEPS) {
            throw new Stop(line, "The code runs too long to follow. Import the part that creates the views.");
        }
        if (time % 65_536 == 0 && Thread.currentThread().isInterrupted()) {
            throw new Stop(line, "The import was cancelled.");
        }
        return time;
    }

    Object value(Expr expression) {
        return nested(() -> new Evaluator(this).value(expression));
    }

    Cell place(Expr expression) {
        return nested(() -> new Evaluator(this).place(expression));
    }

    <T> T nested(Supplier<T> work) {
        tick();
        if (++depth > DEEPEST) {
            throw new Stop(line, "The code is nested too deeply to follow.");
        }
        T result = work.get();
        depth--;
        return result;
    }

    Type resolve(Type type) {
        return unit.resolve(type, context);
    }

    Object convert(Object value, Type type) {
        Primitives.Primitive primitive = type.isPointer() ? null : Primitives.find(type.name());
        return primitive == null ? value : primitive.convert(value);
    }

    /** What a cell holds; the cell itself if it has members. */
    Object load(Cell cell) {
        cell.isFresh = false;
        if (cell.hasWrittenMembers()) {
            return cell;
        }
        return answered(cell.value == Values.Unset.UNSET ? Unknown.named(cell.path, line) : cell.value, cell);
    }

    void store(Cell cell, Object value) {
        Object converted = convert(value, cell.type);
        if (doubt == null) {
            cell.set(converted, tick());
        } else if (!converted.equals(cell.value) || !cell.members.isEmpty()) {
            cell.set(doubt.derived(), tick());
        }
    }

    /** For a cell that code out of sight may have written. */
    void forget(Cell cell) {
        if (!cell.type.isConstant()) {
            cell.set(Unknown.named(cell.path, line), tick());
        }
    }

    Object unknown(String name, int at) {
        return answered(Unknown.named(name, at > 0 ? at : line), null);
    }

    boolean isAnswered(String name) {
        return answers.containsKey(name);
    }

    /** Runs code that may or may not be reached. */
    void doubting(Unknown condition, Runnable code) {
        Unknown outer = doubt;
        doubt = outer != null ? outer : condition;
        code.run();
        doubt = outer;
    }

    @Nullable
    Cell local(String name) {
        return scopes.stream()
                .map(scope -> scope.get(name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(fileScope.get(name));
    }

    Cell variable(Expr.Name name) {
        Cell local = local(name.name());
        if (local != null) {
            return local;
        }
        Unit.Global global = unit.globals.only(name.name(), context);
        String key =
                global != null ? global.qualified() : context.substring(0, context.lastIndexOf(':') + 1) + name.name();
        Cell cell = globals.get(key);
        if (cell == null) {
            Object constant = Constants.find(name.simpleName());
            Shape shape = global == null
                            || !global.declaration().lengths().isEmpty()
                            || global.declaration().type().isPointer()
                    ? Shape.PLAIN
                    : Shape.ofApi(global.declaration().type().simpleName());
            cell = new Cell(
                    name.name(),
                    shape,
                    constant != null ? constant : Unknown.named(name.name(), name.line() > 0 ? name.line() : line));
            // It is entered first, so that a constant defined by itself stays unknown.
            globals.put(key, cell);
            if (global != null && isFixed(global) && !isAnswered(name.name())) {
                cell = initialised(global);
                globals.put(key, cell);
            } else if (shape.creator() != null) {
                new LooseDescs(this).watch(cell);
            }
        }
        return cell;
    }

    /** Functions may be called in any order, so a number outlives one only if nothing else in the text assigns it. */
    void leaveEntry() {
        globals.values().removeIf(cell -> !cell.type.isConstant() && !outlives(cell, cell.path));
        fileScope.values().stream().filter(cell -> !outlives(cell, cell.path)).forEach(this::forget);
    }

    /** Functions that take a reference of the same type and name see the same objects in it, but not the same numbers. */
    Cell sharingObjects(Cell parameter) {
        Cell earlier = byReference.put(parameter.type.name() + " " + parameter.path, parameter);
        if (earlier != null) {
            earlier.shareObjectsWith(parameter);
        }
        return parameter;
    }

    private boolean outlives(Cell cell, String name) {
        cell.members
                .entrySet()
                .removeIf(member -> member.getValue().writtenAt > 0
                        && cell.value instanceof Unknown
                        && !outlives(member.getValue(), member.getKey()));
        return cell.writtenAt == 0
                || cell.value instanceof Made
                || cell.value instanceof Values.Increments
                || (unit.isWrittenOnce(name) && !Character.isDigit(name.charAt(0)));
    }

    private boolean isFixed(Unit.Global global) {
        Statement.Declare variable = global.declaration();
        return variable.initial() != null
                && (variable.type().isConstant()
                        || (!global.isMember()
                                && unit.isWrittenOnce(variable.name())
                                && !(variable.initial() instanceof Expr.Braces items
                                        && items.items().isEmpty())));
    }

    private Cell initialised(Unit.Global global) {
        return within(global.qualified(), new HashMap<>(), () -> new Initialisers(this).declare(global.declaration()));
    }

    /** Runs code that sees none of the present local variables. */
    <T> T within(String name, Map<String, Cell> variables, Supplier<T> code) {
        Deque<Map<String, Cell>> outerScopes = scopes;
        String outerContext = context;
        int outerLine = line;
        scopes = new ArrayDeque<>(List.of(variables));
        context = name;
        T result = nested(code);
        scopes = outerScopes;
        context = outerContext;
        line = outerLine;
        return result;
    }

    private Object answered(Object value, @Nullable Cell from) {
        if (!(value instanceof Unknown unknown) || unknown.path() == null) {
            return value;
        }
        String name = unknown.path();
        Expr answer = answers.remove(name);
        if (answer == null && INCREMENT.matcher(name).matches()) {
            recording.remark(name + " is taken to be the result of GetDescriptorHandleIncrementSize.");
            return new Values.Increments(1);
        }
        if (answer == null) {
            return value;
        }
        // It is out of the table meanwhile, so that an answer cannot be worked out from itself.
        Object given = within(context, new HashMap<>(), () -> value(answer));
        answers.put(name, answer);
        usedAnswers.add(name);
        if (given instanceof Unknown && answer instanceof Expr.Name constant) {
            return new Values.Symbol(constant.simpleName());
        }
        return from == null ? given : convert(given, from.type);
    }
}
