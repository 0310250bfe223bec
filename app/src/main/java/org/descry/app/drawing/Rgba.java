package org.descry.app.drawing;

/** A colour with its opacity, eight bits to a channel. */
public record Rgba(int argb) {
    public static Rgba of(int rgb) {
        return new Rgba(0xff000000 | rgb);
    }

    public int rgb() {
        return argb & 0xffffff;
    }

    /** From 0 to 1. */
    public double alpha() {
        return (argb >>> 24) / 255.0;
    }

    public Rgba withAlpha(double alpha) {
        return new Rgba((int) Math.round(alpha * 255) << 24 | rgb());
    }

    /** This colour with {@code share}, from 0 to 1, of another in it. */
    public Rgba mixed(Rgba other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            int from = argb >>> shift & 0xff;
            int to = other.argb >>> shift & 0xff;
            mixed |= (int) Math.round(from + (to - from) * share) << shift;
        }
        return new Rgba(mixed);
    }
}
