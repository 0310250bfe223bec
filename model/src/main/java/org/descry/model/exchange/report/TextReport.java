package org.descry.model.exchange.report;

import static org.descry.model.text.Words.counted;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.descry.api.Severity;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.FixText;
import org.descry.model.file.MemberLines;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Provenance;
import org.descry.model.replay.Replay;
import org.descry.model.replay.Session;
import org.descry.model.state.object.Step;
import org.descry.model.text.Words;

/** Lines like a compiler's, which editors and CI logs turn into links, and a summary. */
public final class TextReport implements ReportWriter {
    private final Writer out;
    private long files;
    private long unreadable;
    private long calls;
    private long errors;
    private long warnings;
    private long unchecked;
    private String onDevice = "";

    public TextReport(Writer out) {
        this.out = out;
    }

    @Override
    public void checked(String file, Session session) throws IOException {
        Replay replay = session.replay();
        files++;
        onDevice = session.choice().isEmulated()
                ? ""
                : " on " + replay.state().device().name();
        calls += replay.steps().size();
        errors += replay.problems().count(Severity.ERROR);
        warnings += replay.problems().count(Severity.WARNING);
        unchecked += replay.problems().unchecked();
        try (MemberLines lines = new MemberLines(Path.of(file))) {
            for (Step step : replay.problems().steps()) {
                for (Finding finding : step.findings()) {
                    FindingReport diagnostic = new FindingReport(replay, step, finding);
                    println(file + ":" + lines.lineOf(step.index(), step.call(), finding.field()) + ": " + diagnostic);
                    if (!step.call().caption().isEmpty()) {
                        println("    note: " + step.call().caption());
                    }
                    for (String caller : step.call().provenance().stackLines(Provenance.DEEPEST_STACK)) {
                        println("    " + caller);
                    }
                    // Unlike a JSON fix, a line of text can say "insert this call" or "grow that heap".
                    for (Fix fix : finding.ideas().stream().anyMatch(Fix::inserts)
                            ? finding.ideas()
                            : diagnostic.reportedFixes()) {
                        println("    fix: " + fix.title() + " (" + FixText.changes(fix) + ")");
                    }
                }
            }
        }
    }

    @Override
    public void unreadable(String file, UnreadableLayoutException cause) throws IOException {
        unreadable++;
        println(file + (cause.line() > 0 ? ":" + cause.line() : "") + ": error: " + cause.reason());
    }

    @Override
    public void finish() throws IOException {
        List<String> sentences = new ArrayList<>();
        if (files > 0) {
            sentences.add("Checked %s in %s%s: %s, %s."
                    .formatted(
                            counted(calls, "call"),
                            counted(files, "file"),
                            onDevice,
                            counted(errors, "error"),
                            counted(warnings, "warning")));
        }
        if (unchecked > 0) {
            sentences.add(counted(unchecked, "thing") + " could not be checked.");
        }
        if (unreadable > 0) {
            sentences.add(counted(unreadable, "file") + " could not be read.");
        }
        println(String.join(" ", sentences));
    }

    private void println(String line) throws IOException {
        out.write(Words.printable(line));
        out.write(System.lineSeparator());
    }
}
