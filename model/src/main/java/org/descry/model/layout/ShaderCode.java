package org.descry.model.layout;

import org.jspecify.annotations.Nullable;

/**
 * The shader of one stage of a pipeline state, as source or compiled. Exactly one of {@code hlsl} and {@code bytecode} is given.
 *
 * @param entry the function that the source starts at
 * @param bytecode in base64
 */
public record ShaderCode(
        @Nullable String hlsl,
        @Nullable String entry,
        @Nullable String bytecode) {
    public static ShaderCode of(String hlsl, @Nullable String entry) {
        return new ShaderCode(hlsl, entry, null);
    }
}
