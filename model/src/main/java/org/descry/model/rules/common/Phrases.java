package org.descry.model.rules.common;

import static org.descry.model.text.Words.grouped;

import java.math.BigInteger;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.Part;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.descry.model.text.Words;

/** Builds the text of findings. */
public final class Phrases {
    private static final int LONGEST_NAME = 40;

    private Phrases() {}

    /**
     * Puts a value in the place of each {@code {}}: numbers unsigned and grouped, members by their own name, calls by their index, and
     * objects by a name that is safe to print.
     */
    public static String say(String template, Object... values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int place = template.indexOf("{}", from);
            text.append(template, from, place).append(shown(value));
            from = place + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    /** A member's value as a message shows it. */
    public static String valueOf(Member member, long value) {
        return member.scalar() instanceof Unsigned
                ? grouped(value)
                : member.scalar().show(value);
    }

    public static String choices(EnumType type) {
        return Words.list(type.constants().keySet(), "or");
    }

    public static String shortened(String name) {
        return Words.printable(name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name);
    }

    private static String shown(Object value) {
        if (value instanceof BigInteger big) {
            return grouped(big);
        }
        if (value instanceof Number number) {
            return grouped(number.longValue());
        }
        if (value instanceof Step step) {
            return "call " + step.index();
        }
        if (value instanceof Part part) {
            return part.name();
        }
        return value instanceof Named named ? shortened(named.name()) : value.toString();
    }
}
