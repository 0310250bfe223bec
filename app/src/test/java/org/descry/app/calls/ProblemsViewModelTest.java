package org.descry.app.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.Collections;
import java.util.List;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.TestWorkspace;
import org.junit.jupiter.api.Test;

class ProblemsViewModelTest {
    private final TestWorkspace open = new TestWorkspace();
    private final ProblemsViewModel model = new ProblemsViewModel(open.workspace, open.selection);

    @Test
    void nextProblemMovesTheHighlightAndWrapsWithoutListingAgain() {
        open.append(heapCall("a", 8), viewCall("ghost", "a", 0), bufferCall("data"), viewCall("ghost", "a", 1));
        List<ProblemsViewModel.Problem> rows = model.rows().getValue();
        LayoutActions actions = new LayoutActions(open.workspace, open.selection, open);
        open.selection.selectCall(2);

        assertThat(model.rowToHighlight(0)).isEqualTo(-1);
        actions.nextProblem();
        assertThat(model.rowToHighlight(-1)).isEqualTo(1);
        actions.nextProblem();
        assertThat(model.rowToHighlight(1)).isZero();
        assertThat(model.rows().getValue()).isSameAs(rows);
    }

    @Test
    void theTitleCountsProblemsThatAreNotListed() {
        open.append(heapCall("a", 8));
        open.append(Collections.nCopies(10_001, viewCall("ghost", "a", 0)).toArray(String[]::new));

        assertThat(model.title()).isEqualTo("Problems (first 10,000 of 10,001)");
        open.workspace.undo(edit -> {});
        assertThat(model.title()).isEqualTo("Problems");
    }
}
