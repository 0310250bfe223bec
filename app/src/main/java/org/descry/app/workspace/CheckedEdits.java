package org.descry.app.workspace;

import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;

/** Adds calls that were made without the form, and selects what they wrote. For use inside {@link Selection#changing}. */
record CheckedEdits(Workspace workspace, Selection selection) {
    /** A call with an error is not added. It opens in the form, with its findings. */
    void append(String label, Call call) {
        int end = workspace.replay().steps().size();
        if (workspace.replay().check(call, end).stream().anyMatch(Finding::isError)) {
            selection.startAt(end, call);
        } else {
            workspace.append(label, call, () -> selection.pointAtCall(end));
        }
    }
}
