package org.descry.app.cli;

import static org.descry.model.text.Words.quoted;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.IntSupplier;
import org.descry.api.BackendException;
import org.descry.model.text.Spelling;
import org.descry.model.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command line, and turns whatever goes wrong into a line for the user and an exit status. */
public final class Console {
    static final String OUT_OF_MEMORY =
            "Out of memory. To give Java more, set the environment variable JAVA_TOOL_OPTIONS to, for example, -Xmx4g.";

    private static final int BUFFER_CHARS = 1 << 16;

    private Console() {}

    /** Runs on the process's own streams. */
    public static int run(Object command, String... args) {
        return run(command, writerOn(FileDescriptor.out), writerOn(FileDescriptor.err), args);
    }

    /** Runs work that has no arguments to parse. */
    public static int runAlone(IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            return explainFailure(failure, writerOn(FileDescriptor.err));
        }
    }

    /** Says why nothing can be done, and gives the exit status. */
    public static int refuse(String reason) {
        complain(writerOn(FileDescriptor.err), reason);
        return ExitStatus.UNUSABLE;
    }

    static int run(Object command, PrintWriter out, PrintWriter err, String... args) {
        int status;
        try {
            status = new CommandLine(command)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExecutionStrategy(Console::execute)
                    .setParameterExceptionHandler((mistake, given) -> explainUsage(mistake, err))
                    .setExecutionExceptionHandler((failure, line, parsed) -> explainFailure(failure, err))
                    .execute(args);
        } catch (VirtualMachineError | LinkageError failure) {
            status = explainFailure(failure, err);
        }
        if (out.checkError()) {
            complain(err, "The output could not be written in full.");
            status = Math.max(status, ExitStatus.UNUSABLE);
        }
        err.flush();
        return status;
    }

    public static ParameterException neitherCommandNorFile(CommandLine root, String word) {
        String hint =
                Spelling.didYouMean(Spelling.nearest(word, root.getSubcommands().keySet()));
        return new ParameterException(root, quoted(word) + " is neither a command nor a file that exists." + hint);
    }

    private static int execute(ParseResult parsed) {
        if (parsed.hasSubcommand() && parsed.hasMatchedPositional(0)) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(), "The command comes first, then its files.");
        }
        if (parsed.hasSubcommand()
                && parsed.matchedOptions().stream().anyMatch(option -> !option.usageHelp() && !option.versionHelp())) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(), "The command comes first, then its options.");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int explainUsage(ParameterException mistake, PrintWriter err) {
        CommandLine line = mistake.getCommandLine();
        complain(err, reasonOf(mistake));
        err.println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.UNUSABLE;
    }

    private static String reasonOf(ParameterException mistake) {
        CommandLine line = mistake.getCommandLine();
        if (!(mistake instanceof UnmatchedArgumentException unmatched)) {
            return String.valueOf(mistake.getMessage());
        }
        // The word that was taken for the window's file is more likely a mistyped command.
        ParseResult parsed = line.getParseResult();
        if (line.getParent() == null && parsed != null && parsed.hasMatchedPositional(0)) {
            String first = parsed.matchedPositional(0).originalStringValues().get(0);
            if (!new File(first).exists()) {
                return String.valueOf(neitherCommandNorFile(line, first).getMessage());
            }
        }
        String word = unmatched.getUnmatched().get(0);
        return unmatched.isUnknownOption()
                ? quoted(word) + " is not an option."
                        + Spelling.hint(word, line.getCommandSpec().optionsMap().keySet())
                : quoted(word) + " is one argument too many.";
    }

    private static int explainFailure(Throwable failure, PrintWriter err) {
        if (failure instanceof BackendException backend) {
            complain(err, backend.getMessage());
            return ExitStatus.UNUSABLE;
        }
        if (failure instanceof OutOfMemoryError) {
            complain(err, OUT_OF_MEMORY);
            return ExitStatus.UNUSABLE;
        }
        String place = Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.descry."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                .orElse("");
        complain(err, "Internal error, please report it: " + failure + place);
        return ExitStatus.INTERNAL_ERROR;
    }

    static void complain(PrintWriter err, String reason) {
        err.println("descry: " + Words.printable(reason));
        err.flush();
    }

    /** Unlike {@code System.out}, this does not flush at each line, and lets a failed write be noticed. */
    private static PrintWriter writerOn(FileDescriptor stream) {
        String encoding = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding", ""));
        Charset charset = !encoding.isEmpty() && Charset.isSupported(encoding)
                ? Charset.forName(encoding)
                : Charset.defaultCharset();
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), BUFFER_CHARS));
    }
}
