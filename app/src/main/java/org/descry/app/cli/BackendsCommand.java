package org.descry.app.cli;

import java.io.PrintWriter;
import java.util.List;
import org.descry.api.BackendException;
import org.descry.api.BackendProvider;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;
import org.descry.model.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code descry backends}. */
@Command(name = "backends", description = "Lists the backends with their devices, or why they cannot be used.")
public final class BackendsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private BackendOptions options;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        for (BackendProvider provider : BackendChoice.providers()) {
            for (Api api : Api.values()) {
                List<String> lines;
                try {
                    lines = new BackendChoice(provider, options.all(), false).devices(api);
                } catch (BackendException e) {
                    lines = List.of("unavailable: " + e.getMessage());
                }
                lines.forEach(line -> out.println(Words.printable("%-9s %s  %s".formatted(provider.id(), api, line))));
            }
        }
    }
}
