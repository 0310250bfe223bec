package org.descry.app.workspace;

import org.descry.model.layout.Layout;
import org.descry.model.replay.Edit;

/**
 * One undoable step.
 *
 * @param before the layout without its calls, before the step
 * @param after the same after it
 */
public record Change(String label, Edit edit, Layout before, Layout after) {
    boolean changesNothing() {
        return edit.changesNothing() && before.equals(after);
    }

    Change inverse() {
        return new Change(label, edit.inverse(), after, before);
    }
}
