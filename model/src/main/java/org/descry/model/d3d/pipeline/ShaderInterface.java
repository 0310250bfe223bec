package org.descry.model.d3d.pipeline;

import java.util.List;
import java.util.Set;

/**
 * The resource declarations of a shader's text.
 *
 * @param unchecked a sentence, with its line, for each thing that could not be read or worked out
 * @param stage the one graphics stage that the text is plainly for; else ALL
 * @param functions the names of the functions that could be its entry point
 */
public record ShaderInterface(
        List<Declaration> declarations, List<String> unchecked, Visibility stage, Set<String> functions) {
    public static final ShaderInterface NONE = new ShaderInterface(List.of(), List.of(), Visibility.ALL, Set.of());
}
