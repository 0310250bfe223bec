package org.descry.app.cli;

import static java.util.Objects.requireNonNull;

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

    void requireFile(String why) {
        if (file == null) {
            throw new ParameterException(spec.commandLine(), why);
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
            return refuse(e);
        }
    }

    /** Only after {@link #requireFile}. */
    int writeBytes(AtomicFile.Bytes content) {
        try {
            AtomicFile.writeBytes(requireNonNull(file), content);
            return ExitStatus.OK;
        } catch (IOException e) {
            return refuse(e);
        }
    }

    private int refuse(IOException failure) {
        Console.complain(spec.commandLine().getErr(), file + " cannot be written. " + FileErrors.explain(failure));
        return ExitStatus.UNUSABLE;
    }
}
