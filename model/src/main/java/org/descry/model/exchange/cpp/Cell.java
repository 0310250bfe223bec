package org.descry.model.exchange.cpp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A variable, or a part of one. A member that was never written takes after the whole: zero, unset or unknown. */
final class Cell {
    final String path;
    final Shape shape;
    final Map<String, Cell> members = new LinkedHashMap<>();
    Object value;
    Type type = Type.named("");
    /** The lengths of an array, outermost first. */
    List<Object> lengths = List.of();
    /** When it was last assigned; 0 for never. */
    long writtenAt;
    /** The line on which a member was first named; 0 if that is not known. */
    int namedOn;
    /** When it was last handed on as a desc. */
    long usedAt;
    /** Whether it was declared as zero and not read since, like a variable that waits to be filled in by a function. */
    boolean isFresh;

    Cell(String path, Shape shape, Object value) {
        this.path = path;
        this.shape = shape;
        this.value = value;
    }

    static Cell holding(Object value, String path) {
        return value instanceof Cell whole ? whole : new Cell(path, Shape.PLAIN, value);
    }

    Cell member(String name, int line) {
        return members.computeIfAbsent(name, key -> {
            String suffix = Character.isDigit(key.charAt(0)) ? "[" + key + "]" : "." + key;
            Object inherited = value instanceof Unknown whole
                    ? whole.part(suffix, line)
                    : value == Values.Unset.UNSET || value.equals(0L) ? value : Unknown.named(path + suffix, line);
            Cell member = new Cell(path + suffix, shape.of(key), inherited);
            member.namedOn = line;
            return member;
        });
    }

    Cell at(String dottedPath, int line) {
        Cell cell = this;
        for (String name : dottedPath.split("\\.", -1)) {
            cell = cell.member(name, line);
        }
        return cell;
    }

    boolean hasWrittenMembers() {
        return members.values().stream().anyMatch(member -> member.writtenAt > 0 || member.hasWrittenMembers());
    }

    boolean isAllZero() {
        return value.equals(0L) && members.values().stream().allMatch(Cell::isAllZero);
    }

    /** Stores a value, or a copy of another cell with its positional items given their names. */
    void set(Object source, long time) {
        Cell whole = source instanceof Cell other ? other.copy(0) : null;
        members.clear();
        value = whole == null ? source : whole.value;
        writtenAt = time;
        isFresh = false;
        if (whole != null) {
            setMembers(whole, time);
        }
    }

    void shareObjectsWith(Cell other) {
        members.forEach((name, member) -> {
            if (member.value instanceof Made || member.value instanceof Values.Increments) {
                other.members.put(name, member);
            } else if (member.hasWrittenMembers()) {
                member.shareObjectsWith(other.member(name, 0));
            }
        });
    }

    private Cell copy(int depth) {
        if (depth > 32) {
            throw new Stop(0, "A value is nested too deeply.");
        }
        Cell copy = new Cell(path, shape, value);
        copy.writtenAt = writtenAt;
        copy.namedOn = namedOn;
        members.forEach((name, member) -> {
            if (member.writtenAt > 0 || member.hasWrittenMembers()) {
                copy.members.put(name, member.copy(depth + 1));
            }
        });
        return copy;
    }

    private void setMembers(Cell whole, long time) {
        Deque<String> places = new ArrayDeque<>(shape.order());
        whole.members.forEach((name, item) -> {
            if (!Character.isDigit(name.charAt(0)) || places.isEmpty()) {
                places.removeIf(
                        place -> shape.order().indexOf(place) <= shape.order().indexOf(name));
                member(name, item.namedOn).set(item, time);
            } else {
                setNext(places, item, time);
            }
        });
    }

    private void setNext(Deque<String> places, Cell item, long time) {
        Cell target = at(places.remove(), 0);
        List<String> inside = target.shape.order();
        if (inside.isEmpty()) {
            target.set(item, time);
        } else if (item.members.keySet().stream().anyMatch(shape.inner()::containsKey)) {
            // The braces of an anonymous union, which name its arm.
            setMembers(item, time);
        } else if (item.members.isEmpty() && !item.isFreshBraces()) {
            // C++ lets the braces of an inner struct be left out.
            String group = shape.order().stream()
                    .filter(name -> target.equals(members.get(name)))
                    .findFirst()
                    .orElseThrow();
            for (int i = inside.size() - 1; i >= 0; i--) {
                places.push(group + "." + inside.get(i));
            }
            setNext(places, item, time);
        } else {
            Cell first = item.members.get("0");
            target.set(first != null && item.members.size() == 1 && !first.members.isEmpty() ? first : item, time);
        }
    }

    private boolean isFreshBraces() {
        return shape.equals(Initialisers.EMPTY_BRACES);
    }
}
