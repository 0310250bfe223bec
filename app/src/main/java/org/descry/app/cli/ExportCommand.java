package org.descry.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.descry.api.BackendException;
import org.descry.api.UnreadableLayoutException;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.FigureException;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.drawing.SvgSurface;
import org.descry.app.picture.LayoutFigure;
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
            "2:A file could not be read or written, a PNG could not be drawn, or the arguments are wrong.",
            "3:Descry itself failed."
        })
public final class ExportCommand implements Callable<Integer> {
    private enum Form {
        CPP,
        SVG,
        PNG,
        CSV
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "cpp|svg|png|csv",
            description = "Source code, the heaps as a figure, or a row for each used slot. A PNG needs --output.")
    private Form form = Form.CPP;

    @Mixin
    private OutputOption output;

    @Parameters(paramLabel = "FILE", description = "The layout to export.")
    private String file;

    @Override
    public Integer call() throws IOException, BackendException {
        if (form == Form.PNG) {
            output.requireFile("A PNG is not text, so it needs a file. Name one with -o, such as -o heaps.png.");
        }
        try (Session session = LayoutFiles.open(file, BackendChoice.emulated())) {
            output.refuseReplacing(file);
            return switch (form) {
                case CPP -> output.write(out -> ExportFormat.CPP.write(session, out, Progress.NONE));
                case CSV -> output.write(out -> ExportFormat.CSV.write(session, out, Progress.NONE));
                case SVG -> output.write(out -> out.write(SvgSurface.render(figureOf(session), ColorScheme.LIGHT)));
                case PNG -> output.writeBytes(FigureFormat.PNG.render(figureOf(session), ColorScheme.LIGHT));
            };
        } catch (FigureException e) {
            Console.complain(spec.commandLine().getErr(), String.valueOf(e.getMessage()));
            return ExitStatus.UNUSABLE;
        } catch (UnreadableLayoutException e) {
            return LayoutFiles.refuse(spec, file, e);
        }
    }

    private static Figure figureOf(Session session) {
        return LayoutFigure.of(session.replay(), Progress.NONE);
    }
}
