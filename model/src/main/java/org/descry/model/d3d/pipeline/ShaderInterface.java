package org.descry.model.d3d.pipeline;

import java.util.List;

/**
 * The resource declarations of a shader's text.
 *
 * @param unchecked a sentence, with its line, for each thing that could not be read or worked out
 * @param stage the one graphics stage that the text is plainly for; else ALL
 */
public record ShaderInterface(List<Declaration> declarations, List<String> unchecked, Visibility stage) {
    public static final ShaderInterface NONE = new ShaderInterface(List.of(), List.of(), Visibility.ALL);
}
