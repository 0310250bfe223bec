package org.descry.model.exchange.renderdoc;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import org.descry.model.exchange.BadSourceException;
import org.descry.model.exchange.Source;

/** The first bytes of a file, which tell a capture from its export. */
record FileHead(String path, String bytes) {
    /** How a capture starts. */
    static final String CAPTURE = "RDOC\0";

    static FileHead of(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return new FileHead(
                    Objects.toString(source.file(), source.name()),
                    new String(in.readNBytes(CAPTURE.length()), StandardCharsets.ISO_8859_1));
        }
    }

    /** RenderDoc writes UTF-8, but an editor may have saved the file again. */
    Charset charset() {
        return bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff")
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
    }

    void refuseBinary() throws IOException {
        if (bytes.startsWith(CAPTURE) || path.toLowerCase(Locale.ROOT).endsWith(".rdc")) {
            throw new BadSourceException(
                    0,
                    "This is a RenderDoc capture. Convert it to XML, and import that: "
                            + conversion(path, File.separatorChar == '\\'));
        }
        if (bytes.startsWith("PK\3\4")) {
            throw new BadSourceException(0, "This is a zip file. Import the .xml file that RenderDoc wrote beside it.");
        }
    }

    static String conversion(String capture, boolean windows) {
        String path = capture.startsWith("-") ? "./" + capture : capture;
        String export = path.replaceFirst("(?i)\\.rdc$", "") + ".xml";
        return "renderdoccmd convert -f " + quoted(path, windows) + " -o " + quoted(export, windows) + " -c xml";
    }

    private static String quoted(String path, boolean windows) {
        if (path.matches(windows ? "[\\w./:\\\\-]+" : "[\\w./-]+")) {
            return path;
        }
        if (!windows) {
            return "'" + path.replace("'", "'\\''") + "'";
        }
        // Double quotes suit both Windows shells, but only PowerShell's single ones keep these from being expanded.
        return path.matches("[^$`%!\u201c-\u201e]*")
                ? '"' + path + '"'
                : "'" + path.replaceAll("['\u2018-\u201b]", "$0$0") + "'";
    }
}
