package org.descry.model.d3d.descs;

import java.util.Locale;

/** The three ways to view a buffer. */
public enum BufferKind {
    TYPED,
    STRUCTURED,
    RAW;

    public static final int RAW_ELEMENT_BYTES = 4;
    public static final long LARGEST_STRIDE = 2048;

    public String adjective() {
        return name().toLowerCase(Locale.ROOT);
    }
}
