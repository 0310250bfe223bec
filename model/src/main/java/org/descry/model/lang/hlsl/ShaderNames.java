package org.descry.model.lang.hlsl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.descry.model.lang.c.Cursor;
import org.descry.model.lang.c.IntegerExpression;
import org.descry.model.lang.c.Token;
import org.jspecify.annotations.Nullable;

/** The types and integer constants that a shader has declared so far, by namespace. */
final class ShaderNames {
    private static final int DEEPEST = 32;
    private static final Set<String> CASTS =
            Set.of("int", "uint", "dword", "int32_t", "uint32_t", "int64_t", "uint64_t");
    private final Map<String, HlslType> types = new HashMap<>();
    private final Map<String, Long> constants = new HashMap<>();
    private final Deque<String> prefixes = new ArrayDeque<>(List.of(""));
    /** Opens a namespace or struct, unless they already nest too deeply to be read. */
    boolean enter(String name) {
        if (prefixes.size() > DEEPEST) {
            return false;
        }
        prefixes.push(name.isEmpty() ? qualified("") : qualified(name) + "::");
        return true;
    }

    void leave() {
        prefixes.pop();
    }

    String qualified(String name) {
        return prefixes.getFirst() + name;
    }

    void define(String name, HlslType type) {
        types.put(qualified(name), type);
    }

    void define(String name, OptionalLong value) {
        value.ifPresent(known -> constants.put(qualified(name), known));
    }

    @Nullable
    HlslType type(String name) {
        return find(types, name);
    }

    OptionalLong evaluate(List<Token> expression) {
        List<Token> plain = new ArrayList<>();
        for (Cursor in = new Cursor(expression); in.hasMore(); ) {
            if (in.at("(") && CASTS.contains(in.peek(1).text()) && in.peek(2).is(")")) {
                in.group();
            } else if (CASTS.contains(in.peek().text()) && in.peek(1).is("(")) {
                in.next();
            } else {
                plain.add(in.next());
            }
        }
        return IntegerExpression.evaluate(plain, name -> {
            Long value = find(constants, name);
            return value == null ? OptionalLong.empty() : OptionalLong.of(value);
        });
    }
    /** A length from 1 to 2^32 - 1, or 0 if the expression gives none. */
    long length(List<Token> expression) {
        long value = evaluate(expression).orElse(0);
        return value < 0 || value > Clause.LARGEST ? 0 : value;
    }

    private <T> @Nullable T find(Map<String, T> known, String name) {
        for (String prefix : prefixes) {
            T found = known.get(prefix + name);
            if (found != null) {
                return found;
            }
        }
        return null;
    }
}
