package org.descry.app.editor;

import java.util.Map;
import org.descry.model.d3d.pipeline.ShaderInterface;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.pipeline.ShaderCache;

/** A long text whose declarations were read on another thread, so that checking it does not hold up the window. */
record ReadAhead(String text, Map<String, ShaderInterface> shaders) {
    /** @param entry empty if none is named */
    static ReadAhead of(Source source, String text, String entry) {
        if (source.isSignature()) {
            // The reader remembers its latest long text.
            RootSignatureReader.read(source.call().with(Param.BYTECODE, null).with(Param.SIGNATURE_TEXT, text));
            return new ReadAhead(text, Map.of());
        }
        return new ReadAhead(text, ShaderCache.readAhead(text, entry));
    }

    /** On the UI thread. */
    void handTo(Replay replay) {
        replay.state().shaders().adopt(text, shaders);
    }
}
