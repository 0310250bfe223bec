package org.descry.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.backend.verify.Verdict;
import org.descry.model.backend.verify.Verifier;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.exchange.report.VerifyReport;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code descry verify}. */
@Command(
        name = "verify",
        description =
                "Clears through each UAV on a real device, and compares what changed with the predicted footprint.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:No UAV differs.",
            "1:Some UAV differs.",
            "2:The file or the native backend cannot be used.",
            "3:Descry itself failed."
        })
public final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private BackendOptions options;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "A line of text (the default) or of JSON for each UAV.")
    private OutputFormat format = OutputFormat.TEXT;

    @Parameters(paramLabel = "FILE", description = "The layout.")
    private String file;

    @Override
    public Integer call() throws IOException, BackendException {
        PrintWriter out = spec.commandLine().getOut();
        VerifyReport report = new VerifyReport(out, format == OutputFormat.JSON);
        try (Session session = LayoutFiles.open(file, options.choose(BackendChoice.NATIVE, false))) {
            if (session.replay().api() != Api.D3D12) {
                throw new BackendException("Only Direct3D 12 views can be verified.");
            }
            Verifier verifier = session.verifier();
            for (Heap heap : session.replay().scope().alive(Heap.class)) {
                for (long slot = heap.nextUsed(0); slot >= 0; slot = heap.nextUsed(slot + 1)) {
                    Descriptor view = requireNonNull(heap.at(slot));
                    if (view.kind() == DescriptorKind.UAV) {
                        report.add(heap, slot, verifier.verify(view));
                        out.flush();
                    }
                }
            }
            report.finish(session.replay().state().device().name());
        } catch (UnreadableLayoutException e) {
            return LayoutFiles.refuse(spec, file, e);
        }
        return report.count(Verdict.Kind.DIFFERS) > 0 ? ExitStatus.INVALID_CALL : ExitStatus.OK;
    }
}
