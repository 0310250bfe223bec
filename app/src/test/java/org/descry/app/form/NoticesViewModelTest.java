package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.tableCalls;
import static org.descry.app.workspace.TestWorkspace.visibleHeapCall;

import org.descry.app.workspace.TestWorkspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Provenance;
import org.junit.jupiter.api.Test;

class NoticesViewModelTest {
    private final TestWorkspace test = new TestWorkspace();
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});

    private String noteOf(Call call) {
        test.selection.startAt(1, call);
        return inspector.notices().note();
    }

    @Test
    void aNoteIsMarkedUnlessItFollowsItsPlaceInTheSource() {
        test.append(bufferCall("data"));
        Call call = test.workspace.replay().calls().get(0);
        assertThat(noteOf(call)).isEmpty();
        assertThat(noteOf(call.withNote("Too small."))).isEqualTo("Note: Too small.");
        assertThat(noteOf(call.withProvenance(Provenance.of("Sim.cpp", 7)))).isEqualTo("Sim.cpp:7");
    }

    @Test
    void aNewDispatchIsUncheckedOnlyByTheTablesOfItsOwnSide() {
        test.append(visibleHeapCall("v", 4), tableCalls("UAV(u0)", "v", 0), "{'call': 'Dispatch'}", "{'call': 'Draw'}");
        test.selection.startAt(7, test.workspace.replay().calls().get(5));
        assertThat(inspector.notices().unchecked().link().title()).isEqualTo("Go to call 4");
        test.selection.selectCall(6);
        assertThat(inspector.notices().unchecked()).isNull();
    }
}
