package org.descry.model.exchange.report;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.descry.api.Diagnostic;
import org.descry.api.Severity;
import org.descry.api.SuggestedFix;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** A finding, as outside programs and the command line see it. */
record FindingReport(Replay replay, Step step, Finding finding) implements Diagnostic {
    private record FixReport(String title, Map<String, @Nullable Object> set) implements SuggestedFix {}

    @Override
    public Severity severity() {
        return finding.severity();
    }

    @Override
    public String rule() {
        return finding.rule().id();
    }

    @Override
    public @Nullable String field() {
        return finding.field();
    }

    @Override
    public @Nullable String messageId() {
        return finding.messageId();
    }

    @Override
    public String message() {
        return finding.message();
    }

    @Override
    public List<SuggestedFix> fixes() {
        return replay.fixes(step.call(), step.index(), finding).stream()
                // A report's paths reach a resource only through an argument, and not through an address.
                .filter(fix -> step.call().type().takes(Param.RESOURCE)
                        || fix.set().keySet().stream().noneMatch(path -> path.startsWith("resource.")))
                .<SuggestedFix>map(fix -> new FixReport(fix.title(), Collections.unmodifiableMap(fix.set())))
                .toList();
    }

    /** "error", "warning" or "info". */
    static String word(Severity severity) {
        return severity.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return word(severity()) + ": " + message() + " [" + rule() + "]";
    }
}
