package org.descry.app.workspace;

/** What has happened to the open layout or to its replay. */
public sealed interface WorkspaceEvent {
    /** Whether what was worked out from the heaps, their slots or the findings may be out of date. */
    default boolean changesState() {
        return true;
    }

    /** Whether there is something else to save. */
    default boolean changesLayout() {
        return false;
    }

    /** Another layout has taken the last one's place. */
    record Loaded() implements WorkspaceEvent {
        @Override
        public boolean changesLayout() {
            return true;
        }
    }

    /** A change was made, undone or redone. For an undo, {@code change} is the inverse that was applied. */
    record Edited(Change change) implements WorkspaceEvent {
        @Override
        public boolean changesState() {
            return !change.changesNothing();
        }

        @Override
        public boolean changesLayout() {
            return !change.changesNothing();
        }
    }

    /** The same layout was replayed on another backend or device. */
    record BackendSwitched() implements WorkspaceEvent {}

    /** The state is now what it was after the first {@code count} calls. */
    record HistoryShown(int count) implements WorkspaceEvent {}

    /**
     * The backend has answered calls that were sent earlier. Its log has grown, and heaps may have got their addresses.
     *
     * @param changesState whether the answers added findings or took any away
     */
    record Answered(boolean changesState) implements WorkspaceEvent {}
}
