package org.descry.app.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.descry.app.examples.Example;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Provenance;
import org.descry.model.replay.Edit;
import org.descry.model.state.object.Step;
import org.junit.jupiter.api.Test;

class ProblemsViewModelTest {
    private final TestWorkspace open = new TestWorkspace();
    private final ProblemsViewModel model = new ProblemsViewModel(open.workspace, open.selection);

    @Test
    void nextProblemMovesTheHighlightAndWrapsWithoutListingAgain() {
        open.append(heapCall("a", 8), viewCall("ghost", "a", 0), bufferCall("data"), viewCall("ghost", "a", 1));
        List<ProblemRow> rows = rows();
        LayoutActions actions = new LayoutActions(open.workspace, open.selection, open);
        open.selection.selectCall(2);

        assertThat(model.rowToHighlight(0)).isEqualTo(-1);
        actions.nextProblem();
        assertThat(model.rowToHighlight(-1)).isEqualTo(1);
        actions.nextProblem();
        assertThat(model.rowToHighlight(1)).isZero();
        assertThat(rows()).isSameAs(rows);
    }

    @Test
    void oneSourceLineIsOneRowThatOpensAndStaysOpenThroughAnEdit() {
        open.append(heapCall("a", 200));
        open.append(ghosts("a", 158));
        fromLines(call -> call <= 156 ? 7 : call);

        assertThat(places()).containsExactly("a[0-155], Sim.cpp:7", "a[156], Sim.cpp:157", "a[157], Sim.cpp:158");
        assertThat(rows().get(0).repeats().count()).isEqualTo(156);
        open.selection.selectCall(40);
        assertThat(model.rowToHighlight(-1)).isZero();

        model.setOpen(rows().get(0).repeats(), true);
        assertThat(model.rowToHighlight(0)).isEqualTo(40);
        open.append(bufferCall("data"));
        assertThat(rows()).hasSize(3 + 156);
        assertThat(model.rowCount().get()).isEqualTo(3 + 156);
    }

    @Test
    void callsWithNoSourceLineAreGroupedOnlyIfManyShareAHeap() {
        open.append(heapCall("a", 8), heapCall("b", 8));
        open.append(ghosts("a", 5));
        open.append(ghosts("b", 4));

        assertThat(places()).containsExactly("a[0-4]", "b[0]", "b[1]", "b[2]", "b[3]");
    }

    @Test
    void differentMistakesKeepTheirRows() {
        open.workspace.edit(
                "Open", Edit.insert(0, new Example("mistakes", "").load().calls()), () -> {});

        assertThat(rows()).hasSizeGreaterThan(10).allMatch(ProblemRow.Single.class::isInstance);
        assertThat(model.title()).isEqualTo("Problems (" + rows().size() + ")");
    }

    @Test
    void aFloodIsCountedExactlyAndHidesNoOtherKind() {
        open.append(heapCall("a", 20_000));
        open.append(ghosts("a", 12_000));
        open.append(heapCall("empty", 0));
        assertThat(model.isCounting()).isTrue();
        open.selection.showHistory(3);
        open.settle();

        assertThat(model.title()).isEqualTo("Problems (12,001)");
        assertThat(places()).containsExactly("a[0-11999]", "empty");
        assertThat(rows().get(0).repeats().count()).isEqualTo(12_000);
        model.setOpen(rows().get(0).repeats(), true);
        assertThat(rows()).hasSize(Repeats.MOST_LISTED + 3);
        assertThat(rows().get(Repeats.MOST_LISTED + 1)).isInstanceOf(ProblemRow.Rest.class);
    }

    @Test
    void aRuleThatIsBrokenOnVeryManyLinesGetsOnlyItsShareOfTheRows() {
        open.append(heapCall("a", 300));
        open.append(ghosts("a", 300));
        open.append(heapCall("empty", 0));
        fromLines(call -> call);

        assertThat(places()).hasSize(ProblemGroups.MOST_PLACES + 2).endsWith("a[100-299]", "empty, Sim.cpp:301");
        open.selection.selectCall(250);
        assertThat(model.rowToHighlight(-1)).isEqualTo(ProblemGroups.MOST_PLACES);
    }

    @Test
    void aRowDoesNotRepeatItsPlace() {
        TestWorkspace ring = TestWorkspace.withRing();
        Step step = ring.workspace.replay().steps().get(46);
        Problem own = new Problem(step, step.findings().get(0));
        Call imported =
                step.call().withProvenance(Provenance.of("src/Ring.cpp", 9)).withNote("Write(slot);");
        Problem fromSource = new Problem(new Step(46, imported, step.findings()), own.finding());

        assertThat(own.text()).startsWith("ring[2] ");
        assertThat(own.place(true)).isEqualTo("CreateShaderResourceView");
        assertThat(fromSource.place(true)).isEqualTo("Ring.cpp:9");
        assertThat(fromSource.text()).isEqualTo(own.finding().message() + "  —  Write(slot);");
    }

    private List<ProblemRow> rows() {
        return model.rows().getValue();
    }

    private List<String> places() {
        return rows().stream()
                .map(row -> row instanceof ProblemRow.Group group
                        ? group.repeats().place()
                        : row.lead().place(true))
                .toList();
    }

    private static String[] ghosts(String heap, int count) {
        return IntStream.range(0, count)
                .mapToObj(slot -> viewCall("ghost", heap, slot))
                .toArray(String[]::new);
    }

    private void fromLines(IntUnaryOperator lineOfCall) {
        List<Call> calls = open.workspace.replay().calls();
        List<Call> placed = IntStream.range(0, calls.size())
                .mapToObj(i -> calls.get(i).withProvenance(Provenance.of("src/Sim.cpp", lineOfCall.applyAsInt(i))))
                .toList();
        open.workspace.edit("Import", new Edit(0, calls, placed), () -> {});
    }
}
