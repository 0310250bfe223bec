package org.descry.app.sidebar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;

import java.util.List;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.state.object.Named;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SidebarViewModelTest {
    private final TestWorkspace open = new TestWorkspace();
    private final SidebarViewModel model = new SidebarViewModel(open.workspace, open.selection);

    private List<String> heaps() {
        return model.heaps().getValue().rows().stream().map(Named::name).toList();
    }

    @BeforeEach
    void fill() {
        open.append(heapCall("a", 8), bufferCall("data"), heapCall("b", 8));
    }

    @Test
    void theListsFollowAnInsertionItsUndoAndHistory() {
        open.insert(1, heapCall("between", 8));
        assertThat(model.heaps().getValue().rows())
                .containsExactly(open.heap("a"), open.heap("between"), open.heap("b"));
        open.workspace.undo(edit -> {});
        assertThat(heaps()).containsExactly("a", "b");
        open.selection.showHistory(1);
        assertThat(heaps()).containsExactly("a");
        assertThat(model.resources().getValue().rows()).isEmpty();
        open.selection.showHistory(3);
        assertThat(heaps()).containsExactly("a", "b");
    }

    @Test
    void onlyTheListOfWhatIsSelectedHasAHighlight() {
        model.select(open.heap("b"));

        assertThat(model.heaps().getValue().selected()).isEqualTo(1);
        assertThat(model.resources().getValue().selected()).isEqualTo(-1);
    }
}
