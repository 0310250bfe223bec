package org.descry.app.drawing;

/** Pixels in rows, each opaque or wholly clear. Whoever changes them calls {@link #changed}. */
public final class Bitmap {
    private final int width;
    private final int height;
    private final int[] argb;
    private int version;

    public Bitmap(int width, int height) {
        this.width = width;
        this.height = height;
        argb = new int[width * height];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int[] argb() {
        return argb;
    }

    public void changed() {
        version++;
    }

    /** Lets a surface keep its own copy until the pixels change. */
    public int version() {
        return version;
    }
}
