package org.descry.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.export.ExportFormat;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.FileErrors;
import org.descry.model.replay.BackendChoice;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code descry export}. */
@Command(
        name = "export",
        description = "Writes a layout as C++, as a figure or as a table of its slots.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The layout was exported, even if some call is invalid.",
            "2:A file could not be read or written, or the arguments are wrong.",
            "3:Descry itself failed."
        })
public final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "cpp|svg|csv",
            description = "Source code, the grid as a figure, or a row for each used slot.")
    private ExportFormat format = ExportFormat.CPP;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write, in place of standard output.")
    private @Nullable Path output;

    @Parameters(paramLabel = "FILE", description = "The layout to export.")
    private String file;

    @Override
    public Integer call() throws IOException, BackendException {
        try (Session session = LayoutFiles.open(file, BackendChoice.emulated())) {
            if (output != null) {
                return save(session, output);
            }
            format.write(session, spec.commandLine().getOut(), Progress.NONE);
            return ExitStatus.OK;
        } catch (UnreadableLayoutException e) {
            return LayoutFiles.refuse(spec, file, e);
        }
    }

    private int save(Session session, Path target) {
        try {
            if (Files.exists(target) && Files.isSameFile(target, Path.of(file))) {
                throw new ParameterException(
                        spec.commandLine(), "The output would replace the layout itself. Name another file.");
            }
            AtomicFile.write(target, out -> format.write(session, out, Progress.NONE));
            return ExitStatus.OK;
        } catch (IOException e) {
            spec.commandLine()
                    .getErr()
                    .println("descry: " + Words.printable(target + " cannot be written. " + FileErrors.explain(e)));
            return ExitStatus.UNUSABLE;
        }
    }
}
