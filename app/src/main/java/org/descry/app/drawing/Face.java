package org.descry.app.drawing;

/** The sizes and weights of drawn text. */
public enum Face {
    SMALL(10, false),
    PLAIN(11, false),
    BOLD(11, true),
    LARGE(13, false),
    TITLE(13, true);

    private final int size;
    private final boolean bold;

    Face(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    /** The baseline of a line whose middle is at {@code y}. */
    public double baseline(double y) {
        return Math.rint(y + size * 0.36);
    }
}
