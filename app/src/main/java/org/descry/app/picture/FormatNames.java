package org.descry.app.picture;

/** The names of formats where room is short. */
public final class FormatNames {
    private FormatNames() {}

    /** "RGBA8_UNORM" for "R8G8B8A8_UNORM". */
    public static String brief(String format) {
        return format.replace("UNORM_SRGB", "SRGB")
                .replaceFirst("^([RB])(\\d+)G\\2([RB])\\2([AX])\\2_", "$1G$3$4$2_")
                .replaceFirst("^R(\\d+)G\\1B\\1_", "RGB$1_")
                .replaceFirst("^R(\\d+)G\\1_", "RG$1_");
    }
}
