package org.descry.model.d3d.struct;

import static org.descry.model.text.Words.quoted;

import java.util.Locale;
import org.descry.model.text.BadValueException;

/** {@code Shader4ComponentMapping}: four fields of three bits, and one bit that is always set. */
public enum Swizzle implements Scalar {
    MAPPING;

    public static final long DEFAULT = 0x1688;
    public static final long ALWAYS_SET = 1 << 12;
    /** What each value of a field makes the shader see. */
    public static final String SOURCES = "RGBA01";

    public static int source(long mapping, int component) {
        return (int) (mapping >> (3 * component)) & 7;
    }

    /** The mapping with one field changed. Any other that is invalid gets its default. */
    public static long with(long mapping, int component, int source) {
        long changed = ALWAYS_SET;
        for (int i = 0; i < 4; i++) {
            int field = i == component
                    ? source
                    : mapping == 0 || source(mapping, i) >= SOURCES.length() ? i : source(mapping, i);
            changed |= (long) field << (3 * i);
        }
        return changed;
    }

    public static boolean isValid(long mapping) {
        return with(mapping, -1, 0) == mapping;
    }

    @Override
    public int bytes() {
        return 4;
    }

    @Override
    public long parse(String text) throws BadValueException {
        String word = text.equals("DEFAULT") ? text : text.strip().toUpperCase(Locale.ROOT);
        if (word.equals("DEFAULT") || word.equals("D3D12_DEFAULT_SHADER_4_COMPONENT_MAPPING")) {
            return DEFAULT;
        }
        if (!word.isEmpty() && Character.isLetter(word.charAt(0))) {
            throw new BadValueException(quoted(text) + " is not a component mapping. Use \"DEFAULT\" or a number.");
        }
        return Unsigned.UINT32.parse(text);
    }

    @Override
    public Object toJson(long value) {
        return value == DEFAULT ? "DEFAULT" : Long.valueOf(value);
    }
}
