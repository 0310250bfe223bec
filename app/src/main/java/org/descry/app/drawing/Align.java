package org.descry.app.drawing;

/** Which part of a line of text stands at the given point. */
public enum Align {
    LEFT,
    CENTER,
    RIGHT;

    /** Where a line of this width starts. */
    public double start(double x, double width) {
        return this == LEFT ? x : x - (this == CENTER ? width / 2 : width);
    }
}
