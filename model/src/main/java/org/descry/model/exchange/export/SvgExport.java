package org.descry.model.exchange.export;

import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.io.IOException;
import java.io.Writer;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;

/** The heaps as a figure: a grid for each, a legend and the problems. */
final class SvgExport {
    private static final int MARGIN = 16;
    private static final int COLUMNS = 8;
    private static final int CELL_WIDTH = 124;
    private static final int CELL_HEIGHT = 58;
    private static final int GAP = 4;
    private static final int WIDTH = 2 * MARGIN + COLUMNS * CELL_WIDTH - GAP;
    private static final int LETTERS_IN_CELL = 17;
    private static final int LETTERS_IN_TITLE = 80;
    private static final int MOST_PROBLEMS = 20;
    private static final Pattern LINE = Pattern.compile("\\S.{0,139}(?=\\s|$)|\\S{140}");

    private final SvgCanvas canvas = new SvgCanvas();
    private final Set<DescriptorKind> kinds = EnumSet.noneOf(DescriptorKind.class);
    private final Set<SlotState> states = EnumSet.noneOf(SlotState.class);
    private int y = MARGIN;

    private SvgExport() {}

    static void write(Replay replay, Writer out, Progress progress) throws IOException {
        SvgExport figure = new SvgExport();
        List<Heap> heaps = replay.state().heaps().stream()
                .filter(heap -> heap.stage() == null || heap.used() > 0)
                .toList();
        for (int i = 0; i < heaps.size(); i++) {
            progress.reached(i, heaps.size());
            figure.heap(heaps.get(i));
        }
        if (heaps.isEmpty()) {
            figure.canvas.text(MARGIN, figure.y + 12, 12, SvgCanvas.MUTED, "This layout has no heaps or views.");
        }
        figure.legend();
        figure.problems(replay.steps());
        figure.canvas.writeTo(out, WIDTH, figure.y + MARGIN);
    }

    private void heap(Heap heap) {
        canvas.bold(MARGIN, y + 13, 14, cut(heap.name(), LETTERS_IN_TITLE));
        canvas.text(MARGIN, y + 29, 11, SvgCanvas.MUTED, facts(heap));
        y += 38;
        List<SlotRun> runs = SlotRun.of(heap);
        for (int i = 0; i < runs.size(); i++) {
            cell(runs.get(i), MARGIN + i % COLUMNS * CELL_WIDTH, y + i / COLUMNS * CELL_HEIGHT);
        }
        y += (runs.size() + COLUMNS - 1) / COLUMNS * CELL_HEIGHT + MARGIN;
    }

    private static String facts(Heap heap) {
        if (heap.stage() != null) {
            return "Direct3D 11 · " + counted(heap.used(), "view");
        }
        return "%s of %s used · %s · %s%s"
                .formatted(
                        grouped(heap.used()),
                        grouped(heap.size()),
                        heap.type(),
                        heap.isAssumed() ? "assumed" : heap.isShaderVisible() ? "shader visible" : "CPU only",
                        heap.isReleased() ? " · released" : "");
    }

    private void cell(SlotRun run, int left, int top) {
        SlotState state = SlotSummary.state(run.summary());
        DescriptorKind kind = SlotSummary.kind(run.summary());
        boolean empty = state == SlotState.EMPTY;
        boolean plain = empty || run.mixed();
        String slots = grouped(run.first()) + (run.count() == 1 ? "" : "–" + grouped(run.first() + run.count() - 1));
        String what = (empty ? "empty" : run.mixed() ? "mixed" : kind.noun())
                + (run.count() == 1 ? "" : " × " + grouped(run.count()));
        String fill = plain ? SvgCanvas.BORDER : SvgCanvas.colour(kind);
        states.add(state);
        if (!plain) {
            kinds.add(kind);
        }
        canvas.group((slots + ": " + what + " " + run.name()).strip() + (empty ? "" : ", " + word(state)), () -> {
            boolean calm = state == SlotState.VALID || state == SlotState.NULL;
            canvas.box(left, top, CELL_WIDTH - GAP, CELL_HEIGHT - GAP, fill, calm ? fill : SvgCanvas.colour(state));
            canvas.text(left + 6, top + 14, 9, SvgCanvas.MUTED, slots);
            if (empty) {
                canvas.text(left + 6, top + 30, 11, SvgCanvas.MUTED, what);
            } else {
                canvas.bold(left + 6, top + 30, 11, what);
                canvas.text(
                        left + 6,
                        top + 46,
                        11,
                        SvgCanvas.INK,
                        state == SlotState.NULL && run.name().isEmpty() ? "null" : cut(run.name(), LETTERS_IN_CELL));
            }
            canvas.glyph(left + CELL_WIDTH - GAP - 11, top + 11, state);
        });
    }

    private void legend() {
        int x = MARGIN;
        for (DescriptorKind kind : kinds) {
            canvas.box(x, y, 14, 14, SvgCanvas.colour(kind), SvgCanvas.colour(kind));
            canvas.text(x + 20, y + 11, 11, SvgCanvas.INK, kind.noun());
            x += 80;
        }
        states.removeAll(List.of(SlotState.EMPTY, SlotState.VALID));
        for (SlotState state : states) {
            canvas.glyph(x + 7, y + 7, state);
            canvas.text(x + 20, y + 11, 11, SvgCanvas.INK, word(state));
            x += 80;
        }
        y += 18;
    }

    private void problems(List<Step> steps) {
        long count = 0;
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            for (Step step : steps) {
                for (Finding finding : step.findings()) {
                    if (finding.severity() == severity && count++ < MOST_PROBLEMS) {
                        problem(step, finding);
                    }
                }
            }
        }
        if (count > MOST_PROBLEMS) {
            y += 22;
            canvas.text(MARGIN + 20, y, 11, SvgCanvas.MUTED, "and " + grouped(count - MOST_PROBLEMS) + " more");
        }
    }

    private void problem(Step step, Finding finding) {
        y += 6;
        canvas.glyph(MARGIN + 7, y + 11, finding.isError() ? SlotState.FAULTY : SlotState.WARNING);
        Handle dest = step.call().given(Param.DEST);
        Matcher lines =
                LINE.matcher("Call " + step.index() + (dest == null ? "" : ", " + dest) + ": " + finding.message());
        while (lines.find()) {
            y += 15;
            canvas.text(MARGIN + 20, y, 11, SvgCanvas.INK, lines.group());
        }
    }

    private static String word(SlotState state) {
        return state.name().toLowerCase(Locale.ROOT);
    }

    private static String cut(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
