package org.descry.app.drawing;

/** A place on a surface. */
public record Point(double x, double y) {
    public double distance(double otherX, double otherY) {
        return Math.hypot(x - otherX, y - otherY);
    }
}
