package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Descriptor handles and GPU addresses, and the objects that they point into. */
record Handles(Machine machine) {
    private static final Pattern NUMBERED = Pattern.compile("(.*Handle\\w*)\\((\\d{1,9})\\)");
    /** A handle that comes from out of sight starts an assumed heap. */
    Object start(Object value) {
        if (value instanceof Cell braces && braces.members.size() == 1) {
            return start(machine.load(braces.members.values().iterator().next()));
        }
        if (!(value instanceof Unknown unknown) || unknown.path() == null) {
            return value;
        }
        Matcher numbered = NUMBERED.matcher(unknown.path());
        return numbered.matches()
                ? new Values.Place(machine.recording.assumed(numbered.group(1)), Long.parseLong(numbered.group(2)), 0)
                : new Values.Place(machine.recording.assumed(unknown, unknown.path()), 0, 0);
    }

    /** A handle moved as the CD3DX12 helpers do it: by bytes, or by a count and an increment. */
    Object offset(Cell base, List<Cell> by) {
        Object start = start(machine.load(base));
        if (by.isEmpty()) {
            return start;
        }
        Evaluator arithmetic = new Evaluator(machine);
        Object step = by.size() == 1 ? (Object) 1L : machine.load(by.get(1));
        return arithmetic.apply(
                "+",
                start,
                arithmetic.apply(
                        "*",
                        machine.load(by.get(0)),
                        step instanceof Unknown ? new Values.Increments(1) : step,
                        by.get(0).path),
                base.path);
    }

    @Nullable
    Object method(String name, Cell receiver, List<Cell> arguments) {
        switch (name) {
            case "GetDescriptorHandleIncrementSize" -> {
                return new Values.Increments(1);
            }
            case "GetCPUDescriptorHandleForHeapStart", "GetGPUDescriptorHandleForHeapStart" -> {
                Object heap = machine.load(receiver);
                return heap instanceof Made made
                        ? new Values.Place(made, 0, 0)
                        : start(heap instanceof Unknown ? heap : Unknown.named(receiver.path, machine.line));
            }
            case "GetGPUVirtualAddress" -> {
                Object resource = object(receiver);
                return resource instanceof Made made ? new Values.Location(made, 0) : resource;
            }
            case "Offset", "InitOffsetted" -> {
                boolean initialises = name.startsWith("Init");
                if (arguments.isEmpty()) {
                    return null;
                }
                Object moved = initialises
                        ? offset(arguments.get(0), arguments.subList(1, arguments.size()))
                        : offset(receiver, arguments);
                machine.store(receiver, moved);
                return moved;
            }
            default -> {
                return null;
            }
        }
    }

    /** The resource or view in a variable: a {@link Made}, 0 for {@code NULL}, or an unknown if that depends on a branch. */
    Object object(Cell variable) {
        Object value = machine.load(variable);
        if (value instanceof Made || value.equals(0L) || (value instanceof Unknown unknown && unknown.path() == null)) {
            return value;
        }
        if (value instanceof Unknown result
                && variable.writtenAt > 0
                && String.valueOf(result.path()).endsWith(")")) {
            // Two calls that are spelled alike may make two resources.
            return machine.recording.assumed(result, variable.path);
        }
        return machine.recording.assumed(
                value instanceof Unknown unknown ? requireNonNull(unknown.path()) : variable.path);
    }
}
