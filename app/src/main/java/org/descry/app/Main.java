package org.descry.app;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.descry.api.BackendException;
import org.descry.app.cli.BackendOptions;
import org.descry.app.cli.BackendsCommand;
import org.descry.app.cli.CheckCommand;
import org.descry.app.cli.Console;
import org.descry.app.cli.ExplainCommand;
import org.descry.app.cli.ExportCommand;
import org.descry.app.cli.ImportCommand;
import org.descry.app.cli.LabCommand;
import org.descry.app.cli.ManifestVersion;
import org.descry.app.cli.VerifyCommand;
import org.descry.app.window.Launcher;
import org.descry.model.backend.BackendChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The program's entry. It is no JavaFX application, so that subcommands run without a display. */
@Command(
        name = "descry",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = ManifestVersion.class,
        description = "Inspects Direct3D descriptor heaps. Without a command, opens the window.",
        subcommands = {
            CheckCommand.class,
            ExplainCommand.class,
            ImportCommand.class,
            VerifyCommand.class,
            ExportCommand.class,
            LabCommand.class,
            BackendsCommand.class
        })
public final class Main implements Callable<Integer> {
    @Mixin
    private BackendOptions options;

    @Option(names = "--backend", paramLabel = "ID", description = "The backend that the window starts on.")
    private String backendId = BackendChoice.EMULATED;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The layout to open, or the source to import, in the window.")
    private @Nullable Path file;

    public static void main(String[] args) {
        if (args.length > 0 && List.of("export", "import", "lab").contains(args[0])) {
            // What it prints is a file, whose names must not depend on the locale.
            System.setProperty("stdout.encoding", "UTF-8");
        }
        if (isPlainStart(args)) {
            // Describing every command to the parser would hold the window up.
            Path file = args.length == 0 ? null : Path.of(args[0]);
            System.exit(Console.runAlone(() -> openWindow(file, BackendChoice.emulated())));
        }
        System.exit(Console.run(new Main(), args));
    }

    /** No command has a dot in its name. */
    private static boolean isPlainStart(String[] args) {
        return args.length == 0
                || (args.length == 1
                        && args[0].contains(".")
                        && !args[0].startsWith("-")
                        && new File(args[0]).exists());
    }

    @Override
    public Integer call() throws BackendException {
        if (file != null && !Files.exists(file)) {
            throw Console.neitherCommandNorFile(spec.commandLine(), file.toString());
        }
        return openWindow(file, options.choose(backendId, false));
    }

    private static int openWindow(@Nullable Path file, BackendChoice backend) {
        try {
            Launcher.launch(file, backend);
            return 0;
        } catch (UnsupportedOperationException lacking) {
            return Console.refuse("The window cannot open: " + lacking.getMessage()
                    + ". It needs a display, and GTK 3 on Linux. For commands that need neither, see 'descry --help'.");
        }
    }
}
