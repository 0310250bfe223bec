package org.descry.model.exchange.export;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/** Compiled shaders and root signatures as C++ arrays. */
final class CppBytes {
    private static final int PER_LINE = 16;
    private static final HexFormat HEX =
            HexFormat.ofDelimiter(" ").withPrefix("0x").withSuffix(",");

    private CppBytes() {}

    /** Empty if the text is not base64. */
    static byte[] decoded(String base64) {
        try {
            return Base64.getDecoder().decode(base64.replaceAll("\\s", ""));
        } catch (IllegalArgumentException notBase64) {
            return new byte[0];
        }
    }

    /** The lines that declare an array of at least one byte. */
    static List<String> array(String storage, String name, byte[] bytes) {
        List<String> lines = new ArrayList<>(List.of(storage + "const unsigned char " + name + "[] = {"));
        for (int from = 0; from < bytes.length; from += PER_LINE) {
            lines.add(CppBody.INDENT + HEX.formatHex(bytes, from, Math.min(from + PER_LINE, bytes.length)));
        }
        lines.add("};");
        return lines;
    }
}
