package org.descry.model.exchange.cpp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes variables and works out what braces hold. */
record Initialisers(Machine machine) {
    /** Marks an item that is {@code {}}, which stands for a whole inner struct where 0 would stand for its first member. */
    static final Shape EMPTY_BRACES = new Shape(List.of(), Map.of("{}", Shape.PLAIN), null);

    Cell declare(Statement.Declare variable) {
        Type type = machine.resolve(variable.type());
        Expr initial = variable.initial();
        if (initial != null && type.isReference()) {
            return machine.place(initial);
        }
        Cell cell = blank(variable);
        if (initial != null) {
            Object value = initial instanceof Expr.Braces items
                    ? braces(items, variable.lengths().isEmpty() ? type : Type.named("int[]"))
                    : machine.value(initial);
            cell.set(machine.convert(value, cell.type), machine.tick());
            cell.isFresh = cell.value.equals(0L) && cell.members.isEmpty() && !type.isConstant();
        }
        return cell;
    }

    Cell blank(Statement.Declare variable) {
        Type type = machine.resolve(variable.type());
        Cell cell = new Cell(variable.name(), shapeOf(type, variable.lengths().size(), 0), Values.Unset.UNSET);
        cell.type = type;
        cell.lengths = variable.lengths().stream().map(machine::value).toList();
        return cell;
    }

    Object braces(Expr.Braces braces, @Nullable Type expected) {
        Type type = braces.type() != null ? machine.resolve(braces.type()) : expected;
        if (type != null && braces.items().size() == 1 && isScalar(type)) {
            return machine.convert(machine.value(braces.items().get(0)), type);
        }
        Cell items = new Cell("", Shape.PLAIN, type == null || startsAsZero(type) ? 0L : Values.Unset.UNSET);
        for (int i = 0; i < braces.items().size(); i++) {
            String designator = braces.designators().get(i);
            Expr item = braces.items().get(i);
            String name = designator.isEmpty() ? Integer.toString(i) : designator;
            if (!designator.isEmpty() && braces.designators().indexOf(designator) < i) {
                throw new Stop(machine.line, "." + designator + " is given twice. Keep one.");
            }
            if (item instanceof Expr.Braces inner && inner.items().isEmpty()) {
                items.members.put(name, new Cell(name, EMPTY_BRACES, 0L));
            }
            items.at(name, machine.line).set(machine.value(item), machine.tick());
        }
        return braces.items().isEmpty() ? items.value : type == null ? items : shaped(items, type);
    }

    /** The value as one of this type. A copy in braces is that copy. */
    Object shaped(Object value, Type type) {
        Shape shape = shapeOf(type, 0, 0);
        if (!(value instanceof Cell items) || shape.order().isEmpty()) {
            return value;
        }
        Cell cell = new Cell(items.path, shape, 0L);
        Cell first = items.members.get("0");
        boolean isCopy = first != null
                && items.members.size() == 1
                && first.members.keySet().stream().anyMatch(shape.order()::contains);
        cell.set(first != null && isCopy ? first : items, machine.tick());
        items.usedAt = machine.tick();
        return cell;
    }

    private static boolean isScalar(Type type) {
        return type.isPointer()
                || Primitives.find(type.name()) != null
                || type.name().matches(".*(_HANDLE|_FORMAT|_FLAGS)|auto");
    }

    /** A class that the text does not show may have a constructor or default values. */
    private boolean startsAsZero(Type type) {
        Unit.Structure structure = machine.unit.structures.only(type.name(), machine.context);
        return isScalar(type)
                || type.name().matches("(D3D|DXGI).*|int\\[]")
                || (structure != null
                        && structure.isPlain()
                        && structure.members().stream().allMatch(member -> member.initial() == null));
    }

    private Shape shapeOf(Type type, int dimensions, int depth) {
        if (dimensions > 0) {
            return shapeOf(type, dimensions - 1, depth).asArray();
        }
        Unit.Structure structure = depth > 1 ? null : machine.unit.structures.only(type.name(), machine.context);
        if (type.isPointer()) {
            return Shape.PLAIN;
        }
        if (structure == null) {
            return Shape.ofApi(type.simpleName());
        }
        Map<String, Shape> inner = new HashMap<>();
        structure
                .members()
                .forEach(member -> inner.put(
                        member.name(), shapeOf(member.type(), member.lengths().size(), depth + 1)));
        return new Shape(
                structure.members().stream().map(Statement.Declare::name).toList(), inner, null);
    }
}
