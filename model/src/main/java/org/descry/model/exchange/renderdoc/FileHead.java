package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The first bytes of a file, which tell a capture from its export. */
record FileHead(Path file, String bytes) {
    private static final int LENGTH = 1024;
    private static final Pattern EXPORT =
            Pattern.compile("\\W*(\\?xml[^>]*>\\s*<)?(!--[^>]*>\\s*<)*(!DOCTYPE\\s+)?(?<=[<\\s])rdc[\\s>]");

    static FileHead of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new FileHead(file, new String(in.readNBytes(LENGTH), StandardCharsets.ISO_8859_1));
        }
    }

    static boolean isNamedAsCapture(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".rdc");
    }

    boolean isCapture() {
        return bytes.startsWith("RDOC") || isNamedAsCapture(file);
    }

    boolean isExport() {
        return EXPORT.matcher(bytes.replace("\0", "")).lookingAt();
    }

    /** RenderDoc writes UTF-8, but an editor may have saved the file again. */
    Charset charset() {
        return bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff")
                ? StandardCharsets.UTF_16
                : StandardCharsets.UTF_8;
    }

    void refuseBinary() throws IOException {
        if (isCapture()) {
            throw new IOException("This is a RenderDoc capture. Convert it to XML, and import that: "
                    + conversion(
                            file.toString(), file.getFileSystem().getSeparator().equals("\\")));
        }
        if (bytes.startsWith("PK\3\4")) {
            throw new IOException("This is a zip file. Import the .xml file that RenderDoc wrote beside it.");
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
