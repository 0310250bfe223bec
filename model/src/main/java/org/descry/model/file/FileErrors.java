package org.descry.model.file;

import java.io.CharConversionException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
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
            return reasonOf(error, "Permission denied.");
        }
        if (error instanceof FileAlreadyExistsException) {
            return "A file is in the way.";
        }
        if (error instanceof CharConversionException) {
            return NOT_TEXT;
        }
        String reason = reasonOf(error, "The file cannot be used.");
        // Java passes on the system's words and not its error number. Words of another language go through as they are.
        return switch (reason) {
            case "No space left on device.", "There is not enough space on the disk." -> "The disk is full.";
            case "Disk quota exceeded.", "Disc quota exceeded." -> "Your share of the disk is full.";
            case "Read-only file system.", "The media is write protected." -> "The disk is read-only.";
            case "File too large." -> "The file would be larger than the system allows.";
            default -> reason;
        };
    }

    private static String reasonOf(IOException error, String otherwise) {
        String reason = error instanceof FileSystemException system ? system.getReason() : error.getMessage();
        return reason == null ? otherwise : reason.replaceFirst("\\.?$", ".");
    }
}
