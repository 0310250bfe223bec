package org.descry.model.renderdoc;

import java.io.IOException;

/** Reads the chunks of one API. */
interface Chunks {
    /** Consumes the chunk that {@code xml} has just entered, and says whether the layout has a use for it. */
    boolean read(String function, ExportXml xml) throws IOException;

    /** After the last chunk. */
    default void finish() {}
}
