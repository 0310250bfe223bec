package org.descry.model.layout;

import org.descry.model.text.Words;

/** The most that a layout may hold. A later release may raise these and never lower them, so saved files keep opening. */
public final class LayoutLimits {
    public static final int CALLS = 5_000_000;
    public static final long FILE_BYTES = 4L << 30;
    /** Characters of one string, such as a shader. */
    public static final int TEXT = 64 << 20;
    /** Lists and objects within each other. The format itself needs 10 levels, in a lab's starter. */
    public static final int NESTING = 64;

    public static final String TOO_MANY_CALLS = "A layout holds at most " + Words.grouped(CALLS) + " calls.";
    public static final String FILE_TOO_LARGE = "A layout file is at most " + (FILE_BYTES >> 30) + " GB.";

    private LayoutLimits() {}
}
