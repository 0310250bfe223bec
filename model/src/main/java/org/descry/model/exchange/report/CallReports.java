package org.descry.model.exchange.report;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.descry.api.CallReport;
import org.descry.model.replay.Replay;

/** A replay's calls as reports. Each is made when it is asked for, so that a million take no room. */
public final class CallReports extends AbstractList<CallReport> implements RandomAccess {
    private final Replay replay;

    public CallReports(Replay replay) {
        this.replay = replay;
    }

    @Override
    public CallReport get(int index) {
        return new StepReport(replay, replay.steps().get(index));
    }

    @Override
    public int size() {
        return replay.steps().size();
    }
}
