package org.descry.app.calls;

import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.descry.api.Severity;
import org.descry.app.calls.Verdict.Caveat;
import org.descry.app.ui.Icons;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.descry.model.replay.Problems;
import org.descry.model.state.LayoutState;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.Scan;
import org.jspecify.annotations.Nullable;

/** Counts the findings, and what "No problems" would leave unsaid: the stale, the unchecked and the assumed. */
final class VerdictViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final ScanRunner runner;
    private final LiveValue<Verdict> verdict = new LiveValue<>(null);
    /** While a large layout is counted after an edit, the last figures stand, so that the line does not flicker. */
    private Tally tally = new Tally();

    VerdictViewModel(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        runner = workspace.timeSlices().newRunner();
        count();
        selection.events().subscribe(event -> {
            if (event.isLoad()) {
                tally = new Tally();
            }
            if (event.changesState()) {
                count();
            }
        });
    }

    ObservableValue<Verdict> verdict() {
        return verdict;
    }

    private void count() {
        // History changes no finding, so it leaves the other figures as they are at the end too.
        if (workspace.replay().isRewound()) {
            runner.cancel();
        } else {
            runner.start(Tally.of(workspace.replay().state()), counted -> {
                tally = counted;
                verdict.set(describe());
            });
        }
        verdict.set(describe());
    }

    private Verdict describe() {
        Problems problems = workspace.replay().problems();
        List<Severity> faults = Stream.of(Severity.ERROR, Severity.WARNING)
                .filter(severity -> problems.count(severity) > 0)
                .toList();
        List<Caveat> caveats = new ArrayList<>();
        int notes = problems.count(Severity.INFO) - problems.unchecked();
        if (notes > 0) {
            caveats.add(new Caveat(
                    counted(notes, "note"),
                    () -> showFirst(rule -> rule.severity() == Severity.INFO && !rule.has(Rule.Trait.UNCHECKED))));
        }
        // An error may be that one of them is read.
        if (tally.stale > 0 && problems.count(Severity.ERROR) == 0) {
            String until = tally.stale == 1 ? ", legal until it is read" : ", legal until they are read";
            caveats.add(new Caveat(counted(tally.stale, "stale slot") + until, this::showStale));
        }
        if (problems.unchecked() > 0) {
            caveats.add(new Caveat(
                    grouped(problems.unchecked()) + " not checked",
                    () -> showFirst(rule -> rule.has(Rule.Trait.UNCHECKED))));
        }
        if (tally.assumed > 0) {
            caveats.add(new Caveat(counted(tally.assumed, "object") + " assumed", this::showAssumed));
        }
        String counts = faults.stream()
                .map(severity -> counted(problems.count(severity), Icons.nounOf(severity)))
                .collect(Collectors.joining(", "));
        return faults.isEmpty()
                ? new Verdict(null, "No problems", caveats)
                : new Verdict(faults.get(0), counts, caveats);
    }

    private void showFirst(Predicate<Rule> wanted) {
        workspace.replay().problems().steps().stream()
                .filter(step -> step.findings().stream().map(Finding::rule).anyMatch(wanted))
                .findFirst()
                .ifPresent(step -> selection.selectCall(step.index()));
    }

    private void showStale() {
        Heap heap = tally.firstStaleHeap;
        long slot = tally.firstStaleSlot;
        selection.changing(() -> {
            if (heap != null && workspace.holds(heap)) {
                selection.selectSlots(heap, SlotRange.of(slot));
            }
        });
    }

    private void showAssumed() {
        if (tally.firstAssumed < workspace.replay().steps().size()) {
            selection.selectCall(tally.firstAssumed);
        }
    }

    private static final class Tally {
        private long assumed;
        private int firstAssumed;
        private boolean hasReleasedResource;
        private long stale;
        private @Nullable Heap firstStaleHeap;
        private long firstStaleSlot;

        static Scan<Tally> of(LayoutState state) {
            Tally tally = new Tally();
            List<Named> named = state.named();
            return Scan.walk(named.size(), at -> tally.add(named.get((int) at), at), () -> tally)
                    .then(
                            0.1,
                            same -> Scan.each(
                                    tally.hasReleasedResource ? state.heaps() : List.<Heap>of(),
                                    tally::staleSlotsOf,
                                    (heap, again) -> {},
                                    () -> tally));
        }

        private long add(Named object, long position) {
            if (object.isAssumed() && assumed++ == 0) {
                firstAssumed = object.time();
            }
            hasReleasedResource |= object instanceof Resource && object.isReleased();
            return position + 1;
        }

        private Scan<Tally> staleSlotsOf(Heap heap) {
            return heap.isReleased()
                    ? Scan.of(this)
                    : Scan.usedSlots(heap, (held, slot) -> add(heap, slot), () -> this);
        }

        private void add(Heap heap, long slot) {
            if (SlotSummary.state(heap.summary(slot)) == SlotState.STALE && stale++ == 0) {
                firstStaleHeap = heap;
                firstStaleSlot = slot;
            }
        }
    }
}
