package org.descry.app.slots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.LARGE;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.descry.app.find.FindViewModel;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.tools.query.Occupancy;
import org.junit.jupiter.api.Test;

class OccupancyViewModelTest {
    private final TestWorkspace open = TestWorkspace.withViews(LARGE);
    private final BooleanProperty showing = new SimpleBooleanProperty(true);
    private final FindViewModel find = new FindViewModel(open.workspace, open.selection);
    private final OccupancyViewModel model = new OccupancyViewModel(open.workspace, open.selection, find, showing);

    private Occupancy occupancy() {
        return model.figures().getValue().occupancy();
    }

    @Test
    void theLastFiguresStayDuringARecount() {
        assertThat(occupancy()).isNull();
        open.settle();
        open.append(viewCall("particles0", "views", 7));

        assertThat(occupancy().duplicates()).isZero();
        assertThat(model.progress().getValue()).isNotNull();
        open.settle();
        assertThat(occupancy()).isEqualTo(new Occupancy(LARGE, 0, 0, 0, 1, 0, 0));
        model.showFirst("duplicate");
        open.settle();
        assertThat(open.selected()).isEqualTo("views[7]");
    }

    @Test
    void aSmallHeapIsCountedAtOnceAndLeadsToItsLongestFreeRun() {
        open.append(heapCall("small", 8), viewCall("particles0", "small", 2));
        open.select("small", 0);
        model.selectFreeRun();

        assertThat(open.selection.target()).isEqualTo(new Target.Slots(new SlotRange(7, 3)));
    }

    @Test
    void aHiddenTabCountsNothing() {
        showing.set(false);
        open.append(bufferCall("more"));

        assertThat(open.workspace.isSettled()).isTrue();
        assertThat(model.figures().getValue()).isNull();
    }
}
