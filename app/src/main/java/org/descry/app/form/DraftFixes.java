package org.descry.app.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Fix;
import org.descry.model.replay.Edit;
import org.descry.model.replay.FixedCall;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Applies a fix to calls under edit. What it changes elsewhere goes straight into the layout, as one step that can be undone. */
public final class DraftFixes {
    private static final String AT_ONCE = " at once, without Commit. Undo takes it back.";
    public static final String CHANGES_ANOTHER_CALL = "Changes another call" + AT_ONCE;

    private DraftFixes() {}

    /** What to know of a fix that does not wait for Commit; empty for one that does. */
    public static String helpFor(Fix fix) {
        if (fix.changesOtherCalls()) {
            return CHANGES_ANOTHER_CALL;
        }
        return fix.inserts() ? "Adds to the layout" + AT_ONCE : "";
    }

    /**
     * @param fix one of the first source's. Each other source gets its own fix of that title, if it has one.
     * @param changed hears of a change that leaves the layout alone; any other comes with the workspace's event
     */
    static void apply(Workspace workspace, List<SlotFindings.Source> sources, Fix fix, Runnable changed) {
        Map<CallDraft, Call> fixed = new LinkedHashMap<>();
        Map<Integer, Call> makers = new TreeMap<>();
        int insertAt = Integer.MAX_VALUE;
        List<Call> inserted = List.of();
        for (SlotFindings.Source source : sources) {
            CallDraft draft = source.draft();
            Fix own = fixed.isEmpty() ? fix : namesake(fix, source);
            if (own == null) {
                continue;
            }
            FixedCall result = FixedCall.of(draft.call(), own, draft.scope());
            fixed.put(draft, result.call());
            makers.putAll(result.makers());
            // A wait before the earliest of the calls serves them all.
            if (own.inserts() && draft.placement().index() < insertAt) {
                insertAt = draft.placement().index();
                inserted = own.insertedBefore();
            }
        }
        Runnable accept = () -> fixed.forEach(CallDraft::accept);
        if (!makers.isEmpty()) {
            List<Call> before = workspace.replay().calls();
            List<Call> after = new ArrayList<>(before);
            makers.forEach(after::set);
            after.addAll(Math.min(insertAt, after.size()), inserted);
            String what = (makers.size() == 1 ? "changed call " : "changed calls ")
                    + Words.list(makers.keySet().stream().map(String::valueOf).toList(), "and")
                    + (inserted.isEmpty() ? "" : " and added " + Words.counted(inserted.size(), "call"));
            editAtOnce(workspace, fix, Edit.between(before, after), what, accept);
        } else if (!inserted.isEmpty()) {
            String what = "added " + Words.counted(inserted.size(), "call");
            editAtOnce(workspace, fix, Edit.insert(insertAt, inserted), what, accept);
        } else {
            accept.run();
            changed.run();
        }
    }

    private static void editAtOnce(Workspace workspace, Fix fix, Edit edit, String what, Runnable accept) {
        workspace.edit(fix.title(), edit, () -> {
            workspace.status().set("%s: %s. Undo takes it back.".formatted(fix.title(), what));
            accept.run();
        });
    }

    private static @Nullable Fix namesake(Fix fix, SlotFindings.Source source) {
        return source.draft().fixes(source.finding()).stream()
                .filter(other -> other.title().equals(fix.title()))
                .findFirst()
                .orElse(null);
    }
}
