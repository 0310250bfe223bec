package org.descry.app.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.LARGE;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.tools.query.SlotMatches;
import org.descry.model.tools.query.SlotSet;
import org.junit.jupiter.api.Test;

class FindViewModelTest {
    private final TestWorkspace open = TestWorkspace.withViews(LARGE);
    private final FindViewModel find = new FindViewModel(open.workspace, open.selection);

    @Test
    void aSmallLayoutIsSearchedAtOnceAndMovesWrapThroughItsHeaps() {
        TestWorkspace small = new TestWorkspace();
        small.append(
                heapCall("a", 1_000_000),
                heapCall("none", 8),
                heapCall("b", 8),
                bufferCall("data"),
                viewCall("data", "a", 5),
                viewCall("data", "b", 2));
        FindViewModel quick = new FindViewModel(small.workspace, small.selection);
        small.select("none", 0);
        quick.text().set("data");

        assertThat(quick.summary().getValue()).isEqualTo("2 matches in 2 heaps");
        quick.next();
        assertThat(small.selected()).isEqualTo("b[2]");
        assertThat(quick.summary().getValue()).isEqualTo("2 of 2 in 2 heaps");
        quick.next();
        assertThat(small.selected()).isEqualTo("a[5]");
        quick.previous();
        assertThat(small.selected()).isEqualTo("b[2]");
    }

    @Test
    void aLongSearchShowsProgressUntilItEnds() {
        find.text().set("uav");
        double first = find.progress().getValue();
        open.nextFrame();

        assertThat(find.summary().getValue()).isEqualTo("Searching...");
        assertThat(find.progress().getValue()).isStrictlyBetween(first, 1.0);
        assertThat(open.workspace.jobs().isIdle()).isTrue();
        open.settle();
        assertThat(find.summary().getValue()).isEqualTo("1 of 3,334");
        assertThat(find.progress().getValue()).isNull();
    }

    @Test
    void aNewerQueryDisplacesTheOlderAndItsMoves() {
        List<Long> counts = new ArrayList<>();
        find.matches().subscribe((old, now) -> counts.add(now.count()));
        find.text().set("uav");
        find.next();
        find.text().set("srv");
        open.settle();

        assertThat(counts).containsExactly(6666L);
        assertThat(open.selected()).isEqualTo("views[0]");
    }

    @Test
    void clearingTheQueryEndsTheSearch() {
        find.text().set("uav");
        find.text().set("");

        assertThat(open.workspace.isSettled()).isTrue();
        open.settle();
        assertThat(find.matches().getValue()).isNull();
        assertThat(find.summary().getValue()).isEmpty();
    }

    @Test
    void anEditDuringASearchStartsItAgain() {
        find.text().set("uav");
        open.append(viewCall("particles0", "views", 1));
        open.settle();

        assertThat(find.matches().getValue().count()).isEqualTo(3335);
    }

    @Test
    void noScanGoesOnWhileADialogHoldsUpTheEventOfAChange() {
        find.text().set("uav");
        open.workspace.show(0, () -> {
            open.settle();
            assertThat(find.matches().getValue()).isNull();
        });

        assertThat(find.summary().getValue()).isEqualTo("No matches");
    }

    @Test
    void movesDuringASearchAreMadeWhenItEnds() {
        find.text().set("uav");
        find.next();
        find.next();
        assertThat(open.selected()).isEqualTo("views[0]");
        open.settle();

        assertThat(open.selected()).isEqualTo("views[6]");
    }

    @Test
    void selectingSomethingElseTakesBackAMoveThatWaits() {
        find.showFirst("srv");
        open.select("views", 30);
        open.settle();

        assertThat(open.selected()).isEqualTo("views[30]");
    }

    @Test
    void whatChangesNoSlotLeadsToNoSearch() {
        find.text().set("uav");
        open.settle();
        SlotMatches found = find.matches().getValue();
        open.workspace.admits(Integer.MAX_VALUE);
        open.append();
        open.select("views", 3);
        open.settle();

        assertThat(find.matches().getValue()).isSameAs(found);
        assertThat(find.summary().getValue()).isEqualTo("2 of 3,334");
    }

    @Test
    void aMisspeltWordGetsAHintAndLightsNothing() {
        find.text().set("partciles0");
        open.settle();

        assertThat(find.hint()).endsWith("Did you mean \"particles0\"?");
        assertThat(find.matchesIn(open.heap("views"))).isNull();
        assertThat(find.canMove()).isFalse();
    }

    @Test
    void slotsInFlightAreFoundAtTheMomentThatIsShown() {
        TestWorkspace ring = TestWorkspace.withRing();
        FindViewModel search = new FindViewModel(ring.workspace, ring.selection);
        Function<String, List<Long>> slotsOf = query -> {
            search.text().set(query);
            ring.settle();
            SlotSet found = search.matchesIn(ring.heap("ring"));
            return LongStream.range(0, found.size()).mapToObj(found::get).toList();
        };
        assertThat(slotsOf.apply("flight")).containsExactly(0L, 1L, 2L, 3L);
        assertThat(slotsOf.apply("uav In flight")).containsExactly(1L, 3L);
        assertThat(slotsOf.apply("flight empty")).isEmpty();

        ring.selection.showHistory(35);
        assertThat(slotsOf.apply("flight")).containsExactly(2L, 3L);
    }
}
