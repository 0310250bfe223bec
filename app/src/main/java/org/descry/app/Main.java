package org.descry.app;

import java.nio.file.Files;
import java.nio.file.Path;
import org.descry.app.cli.CheckCommand;
import org.descry.app.cli.Console;
import org.descry.app.cli.ManifestVersion;
import org.descry.app.window.Launcher;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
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
        subcommands = {CheckCommand.class})
public final class Main implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The layout to open in the window.")
    private @Nullable Path file;

    public static void main(String[] args) {
        System.exit(Console.run(new Main(), args));
    }

    @Override
    public void run() {
        if (file != null && !Files.exists(file)) {
            throw Console.neitherCommandNorFile(spec.commandLine(), file.toString());
        }
        Launcher.launch(file);
    }
}
