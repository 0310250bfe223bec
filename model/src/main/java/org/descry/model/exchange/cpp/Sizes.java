package org.descry.model.exchange.cpp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out {@code sizeof} as a 64-bit Windows compiler does, for the types whose layout the text fixes. */
record Sizes(Machine machine) {
    private record Extent(long bytes, long alignment) {}

    Object of(Expr.SizeOf size) {
        Cell variable = machine.local(size.type().name());
        Extent extent = variable != null
                ? extent(variable.type, variable.lengths, machine.context, 0)
                : extent(size.type(), List.of(), machine.context, 0);
        return extent == null || machine.isAnswered(size.toString())
                ? machine.unknown(size.toString(), size.line())
                : Long.valueOf(extent.bytes());
    }

    private @Nullable Extent extent(Type named, List<Object> lengths, String context, int depth) {
        machine.tick();
        Extent one = depth > 16 ? null : single(machine.unit.resolve(named, context), context, depth);
        if (one == null || !lengths.stream().allMatch(Long.class::isInstance)) {
            return null;
        }
        return new Extent(
                lengths.stream().mapToLong(Long.class::cast).reduce(one.bytes(), (a, b) -> a * b), one.alignment());
    }

    private @Nullable Extent single(Type type, String context, int depth) {
        if (type.isPointer()) {
            return new Extent(Long.BYTES, Long.BYTES);
        }
        Unit.Structure structure = machine.unit.structures.only(type.name(), context);
        if (structure == null) {
            Primitives.Primitive primitive = Primitives.find(type.name());
            return primitive == null ? null : new Extent(primitive.bytes(), primitive.alignment());
        }
        Object least = structure.alignment() == null ? (Object) 1L : machine.value(structure.alignment());
        if (!structure.isPlain() || machine.unit.isPacked || !(least instanceof Long given) || given < 1) {
            return null;
        }
        long alignment = given;
        long end = 0;
        for (Statement.Declare member : structure.members()) {
            Extent part = member.type().isReference()
                    ? null
                    : extent(
                            member.type(),
                            member.lengths().stream().map(machine::value).toList(),
                            context,
                            depth + 1);
            if (part == null) {
                return null;
            }
            end = roundUp(end, part.alignment()) + part.bytes();
            alignment = Math.max(alignment, part.alignment());
        }
        return new Extent(roundUp(Math.max(end, 1), alignment), alignment);
    }

    private static long roundUp(long bytes, long alignment) {
        return (bytes + alignment - 1) / alignment * alignment;
    }
}
