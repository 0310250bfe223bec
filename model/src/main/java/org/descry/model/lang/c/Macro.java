package org.descry.model.lang.c;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code #define}.
 *
 * @param parameters null unless it is function-like
 * @param isVariadic whether the last parameter takes all remaining arguments
 */
public record Macro(Token name, @Nullable List<String> parameters, boolean isVariadic, List<Token> body) {
    /** Reads what follows {@code #define}; null if it is malformed. */
    static @Nullable Macro parse(List<Token> line) {
        Cursor in = new Cursor(line);
        Token name = in.next();
        if (!name.isWord()) {
            return null;
        }
        if (in.peek().isSpaced() || !in.take("(")) {
            return new Macro(name, null, false, line.subList(1, line.size()));
        }
        List<String> parameters = new ArrayList<>();
        boolean variadic = false;
        while (!variadic && (in.peek().isWord() || in.at("..."))) {
            parameters.add(in.at("...") ? "__VA_ARGS__" : in.next().text());
            variadic = in.take("...");
            if (!in.take(",")) {
                break;
            }
        }
        return in.take(")") ? new Macro(name, parameters, variadic, line.subList(in.index(), line.size())) : null;
    }
}
