package org.descry.api;

import java.nio.file.Path;
import java.util.List;
import org.descry.model.exchange.report.CallReports;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Session;

/** Reads layouts and checks them on the emulated device. Safe to call from several threads. */
public final class Descry {
    private Descry() {}

    /**
     * Checks a layout file.
     *
     * @return one report for each call, in order. The list cannot be changed, and is for one thread at a time.
     */
    public static List<CallReport> check(Path file) throws UnreadableLayoutException {
        return check(LayoutReader.read(file));
    }

    /** Like {@link #check(Path)}, for a layout that is already in memory. */
    public static List<CallReport> checkJson(String json) throws UnreadableLayoutException {
        return check(LayoutReader.parse(json));
    }

    private static List<CallReport> check(Layout layout) {
        try (Session session = Session.emulate(layout)) {
            return new CallReports(session.replay());
        }
    }
}
