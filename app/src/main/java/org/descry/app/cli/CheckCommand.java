package org.descry.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.descry.api.BackendException;
import org.descry.api.Severity;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.DevicePreset;
import org.descry.model.exchange.report.JsonReport;
import org.descry.model.exchange.report.ReportWriter;
import org.descry.model.exchange.report.TextReport;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Session;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code descry check}. */
@Command(
        name = "check",
        description = "Checks every call of each layout, and says what is wrong and what would work.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:No call is invalid.",
            "1:Some call is invalid.",
            "2:Some file could not be read, the backend cannot be used, or the arguments are wrong.",
            "3:Descry itself failed."
        })
public final class CheckCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            description = "Lines like a compiler's (the default), or one line of JSON for each file.")
    private OutputFormat format = OutputFormat.TEXT;

    @Option(
            names = "--backend",
            paramLabel = "ID",
            description = "emulated (the default), native, or another from 'descry backends'.")
    private String backendId = BackendChoice.EMULATED;

    @Option(
            names = "--device",
            paramLabel = "PRESET",
            completionCandidates = PresetIds.class,
            description = "An emulated device to use in place of the layout's: ${COMPLETION-CANDIDATES}.")
    private @Nullable String presetId;

    @Option(names = "--send-invalid", description = "Sends invalid calls to the driver too, to see what it does.")
    private boolean sendsInvalid;

    @Mixin
    private BackendOptions options;

    // Not paths: a name that is no valid path must not keep the other files from being checked.
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "The layouts to check.")
    private List<String> files;

    @Override
    public Integer call() throws IOException, BackendException {
        PrintWriter out = spec.commandLine().getOut();
        ReportWriter report = switch (format) {
            case TEXT -> new TextReport(out);
            case JSON -> new JsonReport(out);
        };
        BackendChoice backend = options.choose(backendId, sendsInvalid);
        UnaryOperator<Layout> onDevice = deviceChange(backend);
        int status = ExitStatus.OK;
        for (String file : files) {
            status = Math.max(status, check(file, backend, onDevice, report));
            out.flush();
        }
        report.finish();
        return status;
    }

    private UnaryOperator<Layout> deviceChange(BackendChoice backend) {
        String id = presetId;
        if (id == null) {
            return UnaryOperator.identity();
        }
        if (!backend.isEmulated()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--device names a preset of the emulated backend. To choose a device of another, use --backend-option device=NAME.");
        }
        DevicePreset preset = Stream.of(Api.values())
                .flatMap(api -> DevicePreset.of(api).stream())
                .filter(each -> each.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        "There is no device preset " + Words.quoted(id) + ". Use " + Words.list(PresetIds.ALL, "or")
                                + "."));
        return layout -> layout.withDevice(preset.settings());
    }

    private static int check(String file, BackendChoice backend, UnaryOperator<Layout> onDevice, ReportWriter report)
            throws IOException, BackendException {
        try (Session session = LayoutFiles.open(file, backend, onDevice)) {
            report.checked(file, session);
            return session.replay().problems().count(Severity.ERROR) > 0 ? ExitStatus.INVALID_CALL : ExitStatus.OK;
        } catch (UnreadableLayoutException e) {
            report.unreadable(file, e);
            return ExitStatus.UNUSABLE;
        }
    }
}
