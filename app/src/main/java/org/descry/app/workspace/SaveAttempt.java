package org.descry.app.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.Comments;
import org.descry.model.file.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * One try at Save. It writes nothing over what the user has not seen.
 *
 * @param expected the fingerprint that the file may have, or null to replace whatever it holds
 */
record SaveAttempt(
        Path file,
        @Nullable String expected,
        boolean sparesComments,
        @Nullable Path source) {
    sealed interface Outcome {}

    record Saved(String fingerprint) implements Outcome {}

    record ChangedOnDisk(String fingerprint) implements Outcome {}

    record HasComments(int firstLine) implements Outcome {}

    record Failed(String reason) implements Outcome {}

    /** For a file that the user has just picked. Its chooser has asked before replacing any file but the open one. */
    static SaveAttempt of(Origin origin, Path file) {
        boolean isOpen = Origin.isSame(origin.file(), file);
        return new SaveAttempt(file, isOpen ? origin.fingerprint() : null, isOpen, origin.source());
    }

    SaveAttempt over(ChangedOnDisk change) {
        return new SaveAttempt(file, change.fingerprint(), sparesComments, source);
    }

    SaveAttempt droppingComments() {
        return new SaveAttempt(file, expected, false, source);
    }

    Outcome write(AtomicFile.Content content) {
        if (Origin.isSame(source, file)) {
            return new Failed("The layout was imported from this file. Save it under another name.");
        }
        try {
            checkUnchanged();
            OptionalInt comment = sparesComments ? firstComment() : OptionalInt.empty();
            if (comment.isPresent()) {
                return new HasComments(comment.getAsInt());
            }
            AtomicReference<String> written = new AtomicReference<>(Fingerprint.NONE);
            AtomicFile.write(file, content, draft -> {
                written.set(Fingerprint.of(draft));
                // Again, since a large layout takes seconds to write.
                checkUnchanged();
            });
            return new Saved(requireNonNull(written.get()));
        } catch (ChangedException e) {
            return new ChangedOnDisk(e.fingerprint);
        } catch (IOException e) {
            return new Failed(FileErrors.explain(e));
        }
    }

    private OptionalInt firstComment() {
        try {
            return Files.isRegularFile(file) ? Comments.firstLine(file) : OptionalInt.empty();
        } catch (IOException notText) {
            return OptionalInt.empty();
        }
    }

    private void checkUnchanged() throws IOException {
        if (expected != null) {
            String found = Fingerprint.of(file);
            if (!found.equals(expected) && !found.equals(Fingerprint.NONE)) {
                throw new ChangedException(found);
            }
        }
    }

    private static final class ChangedException extends IOException {
        private static final long serialVersionUID = 1;
        private final String fingerprint;

        ChangedException(String fingerprint) {
            this.fingerprint = fingerprint;
        }
    }
}
