package org.descry.model.d3d.struct;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.quoted;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Spelling;

/** A C enum. A number outside it can be held, because passing one is a mistake that rules report. */
public final class EnumType implements Scalar {
    private final String typeName;
    private final String prefix;
    private final Map<String, Long> values;
    private final Map<Long, String> names = new HashMap<>();

    public EnumType(String typeName, String prefix, Map<String, Long> values) {
        this.typeName = typeName;
        this.prefix = prefix;
        this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        values.forEach((name, value) -> names.putIfAbsent(value, name));
    }

    /** An enum whose constants start with its own name. They count up as in C: {@code "A B=4 C"}. */
    public static EnumType of(String typeName, String constants) {
        return of(typeName, typeName + "_", constants);
    }

    public static EnumType of(String typeName, String prefix, String constants) {
        Map<String, Long> values = new LinkedHashMap<>();
        long next = 0;
        for (String constant : constants.strip().split("\\s+", -1)) {
            String[] parts = constant.split("=", 2);
            long value = parts.length == 2 ? Long.decode(parts[1]) : next;
            values.put(parts[0], value);
            next = value + 1;
        }
        return new EnumType(typeName, prefix, values);
    }

    public String typeName() {
        return typeName;
    }

    public String prefix() {
        return prefix;
    }

    /** Values by short name, in the header's order. */
    public Map<String, Long> constants() {
        return values;
    }

    public boolean defines(long value) {
        return names.containsKey(value);
    }

    /** The value of a constant that the program itself names. */
    public long valueOf(String shortName) {
        return requireNonNull(values.get(shortName), shortName);
    }

    @Override
    public int bytes() {
        return 4;
    }

    @Override
    public long parse(String text) throws BadValueException {
        Long exact = values.get(text);
        if (exact != null) {
            return exact;
        }
        String name = text.strip().toUpperCase(Locale.ROOT);
        String shortName = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
        Long value = values.get(shortName);
        if (value != null) {
            return value;
        }
        if (name.matches("-?\\d+|0X\\p{XDigit}+")) {
            return Unsigned.UINT32.parse(name);
        }
        throw new BadValueException(
                quoted(text) + " is not a " + typeName + " value." + Spelling.hint(shortName, values.keySet()));
    }

    @Override
    public Object toJson(long value) {
        String name = names.get(value);
        return name == null || name.equals(Long.toString(value)) ? Long.valueOf(value) : name;
    }
}
