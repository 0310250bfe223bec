package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.descry.model.layout.Call;
import org.descry.model.replay.Edit;
import org.descry.model.tools.edit.Placement;
import org.jspecify.annotations.Nullable;

/** Finds calls again after {@link Selection#leaving}, which may commit the form and so move them. Make it beforehand. */
public final class CallTracker {
    private final Workspace workspace;
    private final @Nullable Change before;

    public CallTracker(Workspace workspace) {
        this.workspace = workspace;
        before = workspace.lastDone();
    }

    @SuppressWarnings("ReferenceEquality") // The same change may be made twice.
    public boolean hasCommitted() {
        return workspace.lastDone() != before;
    }

    /** Where the call that had this index is now. */
    public int indexOf(int old) {
        if (!hasCommitted()) {
            return old;
        }
        Edit edit = requireNonNull(workspace.lastDone()).edit();
        int offset = old - edit.index();
        if (offset < 0) {
            return old;
        }
        if (offset >= edit.removed().size()) {
            return old + edit.inserted().size() - edit.removed().size();
        }
        Placement now = new Placement(old, true).after(edit, edit.removed().get(offset));
        if (now.replaces()) {
            return now.index();
        }
        // A commit deletes nothing, so this call was changed, and is the nearest that is new.
        Set<Call> removed = new HashSet<>(edit.removed());
        return IntStream.range(0, edit.inserted().size())
                .filter(i -> !removed.contains(edit.inserted().get(i)))
                .mapToObj(i -> edit.index() + i)
                .min(Comparator.comparingInt(index -> Math.abs(index - old)))
                .orElse(old);
    }
}
