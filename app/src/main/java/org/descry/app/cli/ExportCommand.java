package org.descry.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.exchange.export.ExportFormat;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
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

    @Mixin
    private OutputOption output;

    @Parameters(paramLabel = "FILE", description = "The layout to export.")
    private String file;

    @Override
    public Integer call() throws IOException, BackendException {
        try (Session session = LayoutFiles.open(file, BackendChoice.emulated())) {
            output.refuseReplacing(file);
            return output.write(out -> format.write(session, out, Progress.NONE));
        } catch (UnreadableLayoutException e) {
            return LayoutFiles.refuse(spec, file, e);
        }
    }
}
