package org.descry.app.workspace;

import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.replay.Edit;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.SlotSet;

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

    /** The calls each make one view, all for the same heap. */
    void appendWrites(String label, List<Call> calls) {
        int end = workspace.replay().steps().size();
        workspace.edit(label, Edit.insert(end, calls), () -> {
            selection.pointAtCall(end);
            Heap heap = selection.heap();
            if (heap != null && calls.get(0).type().takes(Param.DEST)) {
                List<Range> written = calls.stream()
                        .map(call -> new Range(call.get(Param.DEST), 1))
                        .toList();
                selection.pointAtSlots(heap, Target.Slots.of(SlotSet.of(written)));
            }
        });
    }
}
