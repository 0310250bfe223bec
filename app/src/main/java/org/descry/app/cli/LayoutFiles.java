package org.descry.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.exchange.importing.SourceKind;
import org.descry.model.exchange.report.TextReport;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import picocli.CommandLine.Model.CommandSpec;

/** Opens the layouts that are named on the command line. */
final class LayoutFiles {
    private LayoutFiles() {}

    static Session open(String file, BackendChoice backend) throws UnreadableLayoutException, BackendException {
        return open(file, backend, UnaryOperator.identity());
    }

    static Session open(String file, BackendChoice backend, UnaryOperator<Layout> adjust)
            throws UnreadableLayoutException, BackendException {
        try {
            return Session.open(adjust.apply(LayoutReader.read(Path.of(file))), backend, Progress.NONE);
        } catch (UnreadableLayoutException e) {
            throw withAdvice(Path.of(file), e);
        } catch (InvalidPathException e) {
            throw new UnreadableLayoutException("This is not a valid file name here: " + e.getReason() + ".", 0);
        } catch (OutOfMemoryError e) {
            throw new UnreadableLayoutException(Console.OUT_OF_MEMORY, 0);
        }
    }

    /** For a file that was never meant as a layout, JSON's complaint is beside the point. */
    private static UnreadableLayoutException withAdvice(Path file, UnreadableLayoutException complaint) {
        try {
            SourceKind kind = Files.isRegularFile(file) ? SourceKind.of(file) : SourceKind.UNKNOWN;
            return kind == SourceKind.LAYOUT || kind == SourceKind.UNKNOWN
                    ? complaint
                    : new UnreadableLayoutException(
                            "This is " + kind.noun() + ", not a layout. 'descry import' makes a layout of it.", 0);
        } catch (IOException unreadable) {
            return complaint;
        }
    }

    /** Says why a command's one file cannot be used, and gives the exit status. */
    static int refuse(CommandSpec command, String file, UnreadableLayoutException cause) throws IOException {
        new TextReport(command.commandLine().getErr()).unreadable(file, cause);
        return ExitStatus.UNUSABLE;
    }
}
