package org.descry.app.panes;

/** The five parts of the window. */
public enum PaneId {
    SIDEBAR("Heaps and resources"),
    GRID("Grid"),
    DETAILS("Details"),
    LISTS("Problems and calls"),
    INSPECTOR("Inspector");

    private final String title;

    PaneId(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Such a pane folds down to its tabs. The others go away whole. */
    boolean hasTabs() {
        return this == DETAILS || this == LISTS;
    }
}
