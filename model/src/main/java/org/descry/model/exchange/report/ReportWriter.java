package org.descry.model.exchange.report;

import java.io.IOException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.replay.Session;

/** One output format of {@code descry check}. It hears of each file in turn, named as the user gave it. */
public interface ReportWriter {
    void checked(String file, Session session) throws IOException;

    void unreadable(String file, UnreadableLayoutException cause) throws IOException;

    /** After the last file. */
    default void finish() throws IOException {}
}
