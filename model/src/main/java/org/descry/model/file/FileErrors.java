package org.descry.model.file;

import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Says in plain words why a file could not be read or written. */
public final class FileErrors {
    static final String NOT_TEXT = "The file is not text in UTF-8 or UTF-16.";

    private FileErrors() {}

    public static String explain(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "There is no such file or folder.";
        }
        if (error instanceof AccessDeniedException) {
            return "Permission denied.";
        }
        if (error instanceof CharConversionException) {
            return NOT_TEXT;
        }
        String reason = error instanceof FileSystemException system ? system.getReason() : error.getMessage();
        return reason == null ? "The file cannot be used." : reason.replaceFirst("\\.?$", ".");
    }
}
