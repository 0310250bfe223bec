package org.descry.model.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Comma-separated values as in RFC 4180, which a spreadsheet will not take for formulas. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private Csv() {}

    /** One record, with its line break. */
    public static String row(List<String> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    /** One field. An apostrophe goes before text that starts as a formula does. */
    public static String cell(String text) {
        String inert = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        // Some locales split at semicolons or tabs, after which a formula could start.
        boolean plain = inert.chars().noneMatch(c -> c == '"' || c == ',' || c == ';' || c < ' ');
        String whole = new String(inert.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        return plain ? whole : '"' + whole.replace("\"", "\"\"") + '"';
    }
}
