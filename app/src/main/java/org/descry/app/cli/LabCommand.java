package org.descry.app.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.text.Csv;
import org.descry.model.text.Spelling;
import org.descry.model.tools.lab.Grade;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.Labs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code descry lab}. */
@Command(
        name = "lab",
        description = "Lists the labs, prints a lab's starter layout, or grades submissions.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The command ran, whatever the scores.",
            "2:The lab cannot be used, or the arguments are wrong.",
            "3:Descry itself failed."
        })
public final class LabCommand {
    private static final String LAB_HELP = "An id from 'descry lab list', or a lab file.";

    @Spec
    private CommandSpec spec;

    @Command(name = "list", description = "Prints the built-in labs in order, one a line, its id first.")
    int list() {
        List<Lab> labs = Labs.builtIn();
        int width = labs.stream().mapToInt(lab -> lab.id().length()).max().orElse(0);
        labs.forEach(
                lab -> out().println(lab.id() + " ".repeat(width + 2 - lab.id().length()) + lab.title()));
        return ExitStatus.OK;
    }

    @Command(name = "start", description = "Prints a lab's starter layout.")
    int start(@Parameters(paramLabel = "LAB", description = LAB_HELP) String name) throws IOException {
        try {
            LayoutWriter.write(find(name).starter(), out());
            return ExitStatus.OK;
        } catch (UnreadableLayoutException e) {
            return LayoutFiles.refuse(spec, name, e);
        }
    }

    @Command(
            name = "grade",
            description = "Prints CSV with a row for each submission: file, score (0 to 100) and missed.")
    int grade(
            @Parameters(index = "0", paramLabel = "LAB", description = LAB_HELP) String name,
            @Parameters(
                            index = "1..*",
                            arity = "1..*",
                            paramLabel = "FILE",
                            description = "The layouts that were handed in.")
                    List<String> files)
            throws IOException {
        Lab lab;
        try {
            lab = find(name);
        } catch (UnreadableLayoutException e) {
            return LayoutFiles.refuse(spec, name, e);
        }
        out().print(Csv.row(List.of("file", "score", "missed")));
        for (String file : files) {
            out().print(Csv.row(rowOf(lab, file)));
            out().flush();
        }
        return ExitStatus.OK;
    }

    private static List<String> rowOf(Lab lab, String file) {
        try {
            Grade grade = Grade.of(lab, LayoutReader.read(pathOf(file)));
            return List.of(file, String.valueOf(grade.score()), grade.missed());
        } catch (UnreadableLayoutException e) {
            return List.of(file, "0", "Unreadable: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            return List.of(file, "0", Console.OUT_OF_MEMORY);
        }
    }

    /** An id comes first, so that a folder of submissions may be named after its lab. */
    private static Lab find(String name) throws UnreadableLayoutException {
        List<Lab> labs = Labs.builtIn();
        for (Lab lab : labs) {
            if (lab.id().equals(name)) {
                return lab;
            }
        }
        Path file = pathOf(name);
        if (Files.exists(file)) {
            return Labs.read(file);
        }
        Optional<String> meant =
                Spelling.nearest(name, labs.stream().map(Lab::id).toList());
        String hint = meant.isPresent() ? Spelling.didYouMean(meant) : " See 'descry lab list'.";
        throw new UnreadableLayoutException("This is neither a lab's id nor a file that exists." + hint, 0);
    }

    private static Path pathOf(String file) throws UnreadableLayoutException {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new UnreadableLayoutException("This is not a valid file name here: " + e.getReason() + ".", 0);
        }
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
