package org.descry.model.exchange.renderdoc;

import java.io.IOException;

/** Reads the chunks of one API. */
interface Chunks {
    /** Consumes the chunk that {@code xml} has just entered, and says whether the layout has a use for it. */
    boolean read(String function, CaptureXml xml) throws IOException;

    /** After the last chunk. */
    default void finish() {}
}
