package org.descry.app.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.LARGE;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.List;
import org.descry.app.find.FindViewModel;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.tools.query.SlotColumn;
import org.descry.model.tools.query.SlotOrder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SlotTableViewModelTest {
    private final TestWorkspace open = TestWorkspace.withViews(LARGE);
    private final FindViewModel find = new FindViewModel(open.workspace, open.selection);
    private final SlotTableViewModel table = new SlotTableViewModel(open.workspace, open.selection, find);

    private SlotOrder order() {
        return table.rows().getValue().order();
    }

    @BeforeEach
    void show() {
        table.setShowing(true);
    }

    @Test
    void theOldRowsStayUntilALongSortEnds() {
        table.sortBy(SlotColumn.KIND, false);

        assertThat(table.progress().getValue()).isStrictlyBetween(0.0, 1.0);
        assertThat(order().slotAt(0)).isZero();
        open.settle();
        assertThat(List.of(order().slotAt(0), order().slotAt(1), order().slotAt(6666)))
                .containsExactly(1L, 2L, 0L);
        assertThat(table.progress().getValue()).isNull();
    }

    @Test
    void aNewerOrderDisplacesTheOlder() {
        table.sortBy(SlotColumn.KIND, false);
        table.sortBy(SlotColumn.SLOT, true);
        open.settle();

        assertThat(order().slotAt(0)).isEqualTo(LARGE - 1);
    }

    @Test
    void theRowsWaitForFindAndFollowAnEdit() {
        table.sortBy(SlotColumn.CALL, true);
        find.text().set("uav");
        open.append(viewCall("particles0", "views", 1));

        assertThat(table.isWaiting()).isTrue();
        open.settle();
        assertThat(order().size()).isEqualTo(3335);
        assertThat(order().slotAt(0)).isEqualTo(1);
    }

    @Test
    void anotherHeapsRowsNeverShowWhileThisOneIsSorted() {
        open.append(heapCall("other", 8));
        open.select("other", 0);
        table.sortBy(SlotColumn.KIND, false);
        assertThat(order().size()).isEqualTo(8);
        open.select("views", 0);

        assertThat(order().size()).isZero();
        open.settle();
        assertThat(order().size()).isEqualTo(LARGE);
    }

    @Test
    void aHiddenTableSortsNothing() {
        table.sortBy(SlotColumn.KIND, false);
        table.setShowing(false);

        assertThat(open.workspace.isSettled()).isTrue();
        assertThat(order().size()).isZero();
    }
}
