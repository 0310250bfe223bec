package org.descry.model.text;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The small pieces of English that messages share. */
public final class Words {
    private static final List<String> UNITS = List.of("KiB", "MiB", "GiB", "TiB", "PiB", "EiB");
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    /** An unsigned number with thousands separators, the same in every locale. */
    public static String grouped(long unsigned) {
        return group(Long.toUnsignedString(unsigned));
    }

    public static String grouped(BigInteger number) {
        return group(number.toString());
    }

    /** "1 mip", "4 mips". */
    public static String counted(long unsigned, String noun) {
        return grouped(unsigned) + " " + noun + (unsigned == 1 ? "" : "s");
    }

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** "0 to 3", or "only 0" where that is all there is. */
    public static String span(long first, long last) {
        return first == last ? "only " + grouped(first) : grouped(first) + " to " + grouped(last);
    }

    public static String bytes(long unsigned) {
        if (Long.compareUnsigned(unsigned, 10_000) < 0) {
            return counted(unsigned, "byte");
        }
        double size = unsigned(unsigned).doubleValue() / 1024;
        int unit = 0;
        while (size >= 1024) {
            size /= 1024;
            unit++;
        }
        boolean whole = size >= 100 || size == Math.rint(size);
        return String.format(Locale.ROOT, whole ? "%.0f %s" : "%.1f %s", size, UNITS.get(unit));
    }

    /** The user's text in quotes, cut short and kept on one line. */
    public static String quoted(String text) {
        String cut = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + printable(cut) + '"';
    }

    /** Escapes control characters, so that a name cannot break a line or steer a terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                safe.append("\\u%04x".formatted((int) c));
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    /** "a, b or c". */
    public static String list(Collection<?> items, String conjunction) {
        List<String> words = items.stream().map(String::valueOf).toList();
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + " " + conjunction + " " + words.get(last);
    }

    public static BigInteger unsigned(long value) {
        return new BigInteger(Long.toUnsignedString(value));
    }

    private static String group(String digits) {
        StringBuilder text = new StringBuilder(digits);
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
