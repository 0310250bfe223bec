package org.descry.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.model.file.AtomicFile;
import org.descry.model.file.FileErrors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command that makes a file puts it. */
final class OutputOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The file to write, in place of standard output.")
    private @Nullable Path file;

    void refuseReplacing(String input) throws IOException {
        if (file != null && Files.exists(file) && Files.isSameFile(file, Path.of(input))) {
            throw new ParameterException(
                    spec.commandLine(), "The output would replace the input itself. Name another file.");
        }
    }

    /** Gives the exit status. */
    int write(AtomicFile.Content content) throws IOException {
        if (file == null) {
            content.writeTo(spec.commandLine().getOut());
            return ExitStatus.OK;
        }
        try {
            AtomicFile.write(file, content);
            return ExitStatus.OK;
        } catch (IOException e) {
            Console.complain(spec.commandLine().getErr(), file + " cannot be written. " + FileErrors.explain(e));
            return ExitStatus.UNUSABLE;
        }
    }
}
