package org.descry.model.exchange.export;

import java.util.List;
import java.util.regex.Pattern;
import org.descry.model.text.Glyphs;

/** Users' text as C++ comments and string literals that it cannot break out of. */
final class CppText {
    /** A backslash joins the next line to a comment, and so does the trigraph for one. */
    private static final Pattern JOINING = Pattern.compile("(\\\\|\\?\\?/)$");

    private CppText() {}

    static List<String> comment(String text) {
        return text.lines().map(CppText::commentLine).toList();
    }

    static String wide(String text) {
        StringBuilder literal = new StringBuilder("L\"");
        text.codePoints().forEach(c -> {
            if (c < 0xA0) {
                escape(c, literal);
            } else if (Character.getType(c) == Character.SURROGATE) {
                // Half a pair has no universal name, and a hex escape ends only with its literal.
                literal.append("\\x%04X\" L\"".formatted(c));
            } else {
                literal.append(c > 0xFFFF ? "\\U%08X".formatted(c) : "\\u%04X".formatted(c));
            }
        });
        return literal.append('"').toString();
    }

    static String narrow(byte[] bytes) {
        StringBuilder literal = new StringBuilder("\"");
        for (byte each : bytes) {
            escape(Byte.toUnsignedInt(each), literal);
        }
        return literal.append('"').toString();
    }

    private static void escape(int c, StringBuilder literal) {
        if (c < ' ' || c > '~') {
            literal.append("\\%03o".formatted(c));
        } else {
            boolean trigraph = c == '?' && literal.charAt(literal.length() - 1) == '?';
            literal.append(c == '"' || c == '\\' || trigraph ? "\\" : "").append((char) c);
        }
    }

    private static String commentLine(String line) {
        StringBuilder shown = new StringBuilder("// ");
        line.replace("\t", "    ")
                .codePoints()
                .forEach(c -> shown.append(Glyphs.isVisible(c) ? Character.toString(c) : "<U+%04X>".formatted(c)));
        String comment = shown.toString().stripTrailing();
        return JOINING.matcher(comment).find() ? comment + " //" : comment;
    }
}
