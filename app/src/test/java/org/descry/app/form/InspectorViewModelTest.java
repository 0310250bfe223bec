package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.junit.jupiter.api.Test;

class InspectorViewModelTest {
    @Test
    void subscribersHearOfEachChangeInsideTheSameDraftAndOfTheNextDraft() {
        TestWorkspace open = new TestWorkspace();
        open.append(heapCall("a", 8), bufferCall("data"), viewCall("data", "a", 0));
        open.select("a", 0);
        InspectorViewModel model = new InspectorViewModel(open.workspace, open.selection, open, port -> {});
        List<Boolean> edited = new ArrayList<>();
        model.inspected().subscribe(draft -> edited.add(draft.isEdited()));

        model.draft().set(Param.DEST, Handle.slot("a", 5));
        model.commit(() -> {});

        assertThat(edited).containsExactly(false, true, false);
        assertThat(model.header().title()).isEqualTo("Slot 5 of a");
    }
}
