package org.descry.app.workspace;

/** What has happened to the selection. Panes follow these, since each comes once the selection is valid again. */
public sealed interface SelectionEvent {
    /** As {@link WorkspaceEvent#changesState}. */
    default boolean changesState() {
        return false;
    }

    default boolean isLoad() {
        return false;
    }

    /** Something else was selected. */
    record Moved(Target target) implements SelectionEvent {}

    /** A move was asked for, but nothing came of it. A control that moved its own highlight must move it back. */
    record Stayed() implements SelectionEvent {}

    /** The workspace has changed, and the selection has found its place in the new state. */
    record Rebound(WorkspaceEvent cause) implements SelectionEvent {
        @Override
        public boolean changesState() {
            return cause.changesState();
        }

        @Override
        public boolean isLoad() {
            return cause instanceof WorkspaceEvent.Loaded;
        }
    }
}
