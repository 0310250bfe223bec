package org.descry.model.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.StringReader;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.text.ByteSource;
import org.descry.model.text.TextFiles;

/** JSON that can be parsed from its start more than once. */
interface JsonInput {
    JsonFactory PARSERS = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(LayoutLimits.NESTING)
                    .maxStringLength(LayoutLimits.TEXT)
                    .maxDocumentLength(LayoutLimits.FILE_BYTES)
                    .build())
            .build();

    JsonParser parser() throws IOException;

    /** The fastest way, which stops with a syntax error at anything that only {@link #loose} takes. */
    static JsonInput plain(ByteSource bytes) {
        return () -> PARSERS.createParser(bytes.open());
    }

    /** Also takes Windows-1252, and all that {@link LooseJson} mends. */
    static JsonInput loose(ByteSource bytes) {
        return () -> PARSERS.createParser(new LooseJson(TextFiles.open(bytes)));
    }

    static JsonInput of(String text) {
        return () -> PARSERS.createParser(new LooseJson(new StringReader(text)));
    }
}
