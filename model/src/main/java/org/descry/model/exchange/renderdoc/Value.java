package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.descry.model.exchange.BadSourceException;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** One element of an export: a number, a string, or a struct or array of more. */
final class Value {
    private final String name;
    private final boolean isNull;
    private final int line;
    private List<Value> items = List.of();
    private String text = "";

    Value(String name, boolean isNull, int line) {
        this.name = name;
        this.isNull = isNull;
        this.line = line;
    }

    static IOException error(int line, String cause) {
        return new BadSourceException(Math.max(1, line), cause);
    }

    IOException error(String cause) {
        return error(line, cause);
    }

    void add(Value item) {
        if (items.isEmpty()) {
            items = new ArrayList<>();
        }
        items.add(item);
    }

    void setText(String content) {
        text = content;
    }

    List<Value> items() {
        return items;
    }

    String text() {
        return text;
    }

    /** Whether it stands for a null pointer. */
    boolean isNull() {
        return isNull;
    }

    @Nullable
    Value find(String member) {
        for (Value item : items) {
            if (item.name.equals(member)) {
                return item;
            }
        }
        return null;
    }

    Value get(String member) throws IOException {
        Value found = find(member);
        if (found == null) {
            throw error(Words.quoted(name) + " lacks its member " + Words.quoted(member) + ".");
        }
        return found;
    }

    /** For a member that versions or variants of a chunk name differently. */
    Value get(String member, String otherName) throws IOException {
        Value other = find(otherName);
        return other != null ? other : get(member);
    }

    /** An object's id, which is 0 for none. */
    long id() throws IOException {
        return unsigned(Long.BYTES);
    }

    long unsigned(int bytes) throws IOException {
        try {
            long number = Long.parseUnsignedLong(text.strip());
            if (bytes < Long.BYTES && number >>> (Byte.SIZE * bytes) != 0) {
                throw notA("number of " + Byte.SIZE * bytes + " bits");
            }
            return number;
        } catch (NumberFormatException e) {
            throw notA("whole number from 0 up");
        }
    }

    /** With infinity and NaN in the spellings of C's runtimes. */
    float real() throws IOException {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (word.contains("inf")) {
            return word.startsWith("-") ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
        }
        try {
            return word.contains("nan") || word.contains("#ind") ? Float.NaN : Float.parseFloat(word);
        } catch (NumberFormatException e) {
            throw notA("number");
        }
    }

    private IOException notA(String wanted) {
        return error(Words.quoted(name) + " is " + Words.quoted(text.strip()) + ", which is not a " + wanted + ".");
    }
}
