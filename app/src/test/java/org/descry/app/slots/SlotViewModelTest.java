package org.descry.app.slots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.LARGE;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import javafx.beans.property.SimpleBooleanProperty;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.tools.query.Overlaps;
import org.junit.jupiter.api.Test;

class SlotViewModelTest {
    private final TestWorkspace open = TestWorkspace.withViews(LARGE);
    private final SlotViewModel model =
            new SlotViewModel(open.workspace, open.selection, new SimpleBooleanProperty(true));

    @Test
    void theWritesShowAtOnceWhileOverlapsAreLookedFor() {
        open.append(viewCall("particles0", "views", LARGE - 1));

        assertThat(model.writes().getValue().title()).isEqualTo("Writes to views[0], latest first (1)");
        assertThat(model.overlaps().getValue().isPending()).isTrue();
        open.settle();
        assertThat(model.overlaps().getValue().rows())
                .extracting(Overlaps.Overlap::slot)
                .containsExactly(LARGE - 1L);
    }

    @Test
    void anUndoTakesAwayOverlapsThatWouldLeadNowhere() {
        open.append(heapCall("other", 8), viewCall("particles0", "other", 0));
        open.settle();
        assertThat(model.overlaps().getValue().rows()).hasSize(1);
        open.workspace.undo(edit -> {});

        assertThat(model.overlaps().getValue().rows()).isEmpty();
    }

    @Test
    void itStaysOnTheSlotWhileAnEarlierWriteIsSelected() {
        int first = open.selection.step().index();
        open.append(viewCall("particles0", "views", 0));
        open.selection.selectCall(first);

        assertThat(model.writes().getValue().rows()).hasSize(2);
        assertThat(model.writes().getValue().selected()).isEqualTo(1);
        open.selection.selectCall(0);
        assertThat(model.writes().getValue().rows()).isEmpty();
    }
}
