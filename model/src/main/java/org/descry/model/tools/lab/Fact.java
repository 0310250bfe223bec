package org.descry.model.tools.lab;

import static org.descry.model.text.Words.grouped;

import java.util.function.Function;
import org.descry.model.d3d.struct.Scalar;
import org.descry.model.d3d.struct.Unsigned;
import org.jspecify.annotations.Nullable;

/**
 * One thing that can be asked of a heap, a resource or a view.
 *
 * @param type null for a name
 * @param value a {@code Long} or a {@code String}; null where the fact does not apply
 */
record Fact<T>(String name, @Nullable Scalar type, Function<T, @Nullable Object> value) {
    String show(@Nullable Object held) {
        return held == null
                ? "none"
                : type != null && held instanceof Long number
                        ? type instanceof Unsigned ? grouped(number) : type.show(number)
                        : held.toString();
    }

    Object toJson(Object held) {
        return type != null && held instanceof Long number ? type.toJson(number) : held;
    }
}
