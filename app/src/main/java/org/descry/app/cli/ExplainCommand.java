package org.descry.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.descry.model.layout.Rule;
import org.descry.model.text.BadValueException;
import org.descry.model.tools.explain.Explanation;
import org.descry.model.tools.explain.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code descry explain}. */
@Command(
        name = "explain",
        description = "Shows the rules behind a debug-layer message, with a failing example and its fix.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:The message is explained.",
            "1:No rule goes with the text.",
            "2:The arguments are wrong.",
            "3:Descry itself failed."
        })
public final class ExplainCommand implements Callable<Integer> {
    private static final int WIDTH = 100;

    @Spec
    private CommandSpec spec;

    @Option(names = "--all", description = "Shows an example of every rule, and not only of the likeliest.")
    private boolean all;

    @Parameters(
            arity = "1..*",
            paramLabel = "TEXT",
            description = "A D3D12 or D3D11 ERROR or WARNING line, its ID, its number, or a rule's id.")
    private List<String> words;

    @Override
    public Integer call() {
        Explanation explanation;
        try {
            explanation = Explanation.of(String.join(" ", words));
        } catch (BadValueException unknown) {
            Console.complain(spec.commandLine().getErr(), unknown.getMessage());
            return ExitStatus.UNANSWERED;
        }
        paragraph("", explanation.title());
        paragraph("", explanation.remark());
        List<Failure> failures = explanation.failures();
        for (int i = 0; i < failures.size(); i++) {
            out().println();
            if (i == 1) {
                out().printf("Other rules behind it%s:%n%n", all ? "" : " (--all shows their examples)");
            }
            Rule rule = failures.get(i).rule();
            paragraph("", rule.summary() + " [" + rule.id() + "]");
            paragraph("  ", rule.help());
            if (i == 0 || all) {
                example(failures.get(i));
            }
        }
        return ExitStatus.OK;
    }

    private void example(Failure failure) {
        paragraph("  ", failure.rule().source());
        out().println();
        paragraph("  ", failure.caption());
        failure.lines().forEach(line -> out().println("    " + line));
        paragraph(
                "  ",
                failure.finding().severity().name().toLowerCase(Locale.ROOT) + ": "
                        + failure.finding().message());
        failure.remedies().forEach(remedy -> out().println("  fix: " + remedy));
    }

    private void paragraph(String indent, String text) {
        StringBuilder line = new StringBuilder();
        for (String word : text.strip().split(" ", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + word.length() >= WIDTH) {
                out().println(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        if (!line.isEmpty()) {
            out().println(indent + line);
        }
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
