package org.descry.app.editor;

import java.io.IOException;
import org.descry.model.lang.c.Includes;
import java.util.Map;
import org.descry.model.state.pipeline.ShaderCache;
import org.descry.model.d3d.pipeline.ShaderInterface;
import java.nio.file.Path;

/** A file's text with its includes, and its declarations, which for a long shader take too long to read on the UI thread. */
record LoadedText(String text, Map<String, ShaderInterface> readings) {
    /** @param entry empty if none is named */
    static LoadedText read(Path file, boolean isShader, String entry) throws IOException {
        String text = Includes.inline(file);
        return new LoadedText(text, isShader ? ShaderCache.readAhead(text, entry) : Map.of());
    }
}
