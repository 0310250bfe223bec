package org.descry.app.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Layout;
import org.descry.model.replay.BackendChoice;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import org.descry.model.report.TextReport;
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
        } catch (InvalidPathException e) {
            throw new UnreadableLayoutException("This is not a valid file name here: " + e.getReason() + ".", 0);
        } catch (OutOfMemoryError e) {
            throw new UnreadableLayoutException(Console.OUT_OF_MEMORY, 0);
        }
    }

    /** Says why a command's one file cannot be used, and gives the exit status. */
    static int refuse(CommandSpec command, String file, UnreadableLayoutException cause) throws IOException {
        new TextReport(command.commandLine().getErr()).unreadable(file, cause);
        return ExitStatus.UNUSABLE;
    }
}
