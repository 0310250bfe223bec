package org.descry.app.picture;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import org.descry.api.Severity;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.StateGlyph;
import org.descry.app.drawing.Surface;
import org.descry.app.drawing.TextMetrics;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.SlotState;

/** The first errors and warnings of a layout, as the foot of its figure. */
final class ProblemLines {
    private static final int MOST = 20;
    private static final double LINE = 15;
    private static final double GAP = 6;
    private static final double INDENT = 16;

    private record Problem(SlotState state, String text) {}

    private final List<Problem> problems = new ArrayList<>();

    ProblemLines(List<Step> steps) {
        long count = 0;
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            for (Step step : steps) {
                for (Finding finding : step.findings()) {
                    if (finding.severity() == severity && count++ < MOST) {
                        add(step, finding);
                    }
                }
            }
        }
        if (count > MOST) {
            problems.add(new Problem(SlotState.EMPTY, "and " + grouped(count - MOST) + " more"));
        }
    }

    double height(TextMetrics metrics, double room) {
        return problems.stream()
                .mapToDouble(problem -> GAP
                        + LINE
                                * metrics.wrapped(Face.PLAIN, problem.text(), room - INDENT)
                                        .size())
                .sum();
    }

    void paint(Surface on, double left, double top, double room) {
        double y = top + LINE / 2;
        for (Problem problem : problems) {
            y += GAP;
            StateGlyph.draw(on, problem.state(), left + LegendEntry.SAMPLE / 2, y, LegendEntry.SAMPLE);
            for (String line : on.wrapped(Face.PLAIN, problem.text(), room - INDENT)) {
                on.text(
                        Face.PLAIN,
                        line,
                        left + INDENT,
                        y,
                        Align.LEFT,
                        on.colors().text());
                y += LINE;
            }
        }
    }

    private void add(Step step, Finding finding) {
        Handle dest = step.call().given(Param.DEST);
        problems.add(new Problem(
                finding.isError() ? SlotState.FAULTY : SlotState.WARNING,
                "Call " + step.index() + (dest == null ? "" : ", " + dest) + ": " + finding.message()));
    }
}
