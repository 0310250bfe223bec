package org.descry.model.exchange.importing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The ways in which editors and shells save the same text. */
enum Saved {
    UTF_8_WITH_MARK("UTF-8", true, "\n"),
    UTF_16_LE_WITH_MARK("UTF-16LE", true, "\r\n"),
    UTF_16_BE_WITH_MARK("UTF-16BE", true, "\n"),
    UTF_16_LE("UTF-16LE", false, "\r\n"),
    UTF_16_BE("UTF-16BE", false, "\n"),
    UTF_32_WITH_MARK("UTF-32LE", true, "\n"),
    WINDOWS_1252("windows-1252", false, "\r\n"),
    CRLF("UTF-8", false, "\r\n");

    private final Charset charset;
    private final boolean marked;
    private final String lineEnd;

    Saved(String charset, boolean marked, String lineEnd) {
        this.charset = Charset.forName(charset);
        this.marked = marked;
        this.lineEnd = lineEnd;
    }

    /** Writes the text into a folder whose name has a space, and an accent where file names can hold one. */
    Path write(String text, Path parent, String name) throws IOException {
        boolean accents = Charset.forName(System.getProperty("sun.jnu.encoding"))
                .newEncoder()
                .canEncode('é');
        Path folder = Files.createDirectories(parent.resolve(accents ? "Données d'été" : "My files"));
        return Files.writeString(folder.resolve(name), (marked ? "\uFEFF" : "") + text.replace("\n", lineEnd), charset);
    }
}
