package org.descry.app.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.api.Severity;
import org.descry.app.workspace.TestWorkspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BindingsViewModelTest {
    private static final String SHADER = "struct S { float4 a, b; }; RWStructuredBuffer<S> s : register(u0);";

    private final TestWorkspace open = new TestWorkspace();
    private final BindingsViewModel model = new BindingsViewModel(open.workspace, open.selection);

    @BeforeEach
    void fillTwoSlots() {
        open.append(
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8, 'Flags': 1}}",
                TestWorkspace.bufferCall("a"),
                TestWorkspace.bufferCall("b"),
                TestWorkspace.viewCall("a", "views", 0),
                TestWorkspace.viewCall("b", "views", 1),
                "{'call': 'CreateRootSignature', 'name': 'root', 'hlsl': 'DescriptorTable(UAV(u0, flags=DESCRIPTORS_VOLATILE))'}");
    }

    @Test
    void aVolatileSlotIsJudgedAsItIsAtTheEnd() {
        bind("null", 0);
        dispatch("null");
        assertThat(row().fault()).isNull();

        open.append("{'call': 'CreateConstantBufferView', 'dest': {'heap': 'views', 'index': 0}}");
        assertThat(row().fault()).isEqualTo(Severity.ERROR);
        assertThat(row().holds()).contains("holds a CBV, not a UAV");
    }

    @Test
    void aReleasedHeapIsNotShownAsRight() {
        bind("null", 0);
        dispatch("null");
        open.append("{'call': 'Release', 'name': 'views'}");
        assertThat(row().fault()).isEqualTo(Severity.ERROR);
        assertThat(row().holds()).isEqualTo("Call 10 releases views before the list runs.");
    }

    @Test
    void aCommandShowsTheNextDispatchOfItsOwnList() {
        open.append("{'call': 'CreateCommandList', 'name': 'one'}", "{'call': 'CreateCommandList', 'name': 'two'}");
        bind("'one'", 0);
        bind("'two'", 1);
        dispatch("'two'");
        dispatch("'one'");

        open.selection.selectCall(9);
        assertThat(row().holds()).isEqualTo("UAV of a");
        model.step(false);
        assertThat(row().holds()).isEqualTo("UAV of b");
    }

    @Test
    void aBundleIsShownWithWhatItInherits() {
        open.append("{'call': 'CreateCommandList', 'name': 'part', 'type': 'BUNDLE'}");
        dispatch("'part'");
        open.append("{'call': 'Close', 'list': 'part'}");
        bind("null", 1);
        open.append("{'call': 'ExecuteBundle', 'bundle': 'part'}");

        open.selection.selectCall(12);
        assertThat(row().variable()).isEqualTo("s");
        assertThat(row().slot()).isEqualTo("views[1]");
    }

    @Test
    void aRowLeadsToTheWriteThatTheGpuRead() {
        TestWorkspace ring = TestWorkspace.withRing();
        BindingsViewModel shown = new BindingsViewModel(ring.workspace, ring.selection);
        ring.selection.selectCall(19);
        assertThat(shown.rows().get(0).holds()).isEqualTo("SRV of photo0. Call 35 overwrites ring[0].");

        shown.open(shown.rows().get(0));
        assertThat(ring.selection.step().index()).isEqualTo(14);
        assertThat(shown.rowToHighlight(shown.rows(), 0)).isZero();
        shown.open(shown.rows().get(1));
        assertThat(ring.selected()).isEqualTo("ring[1]");
    }

    @Test
    void aWriteOrReleaseThatCameTooEarlyShowsTheCommandThatStillUsesIt() {
        TestWorkspace ring = TestWorkspace.withRing();
        BindingsViewModel shown = new BindingsViewModel(ring.workspace, ring.selection);
        ring.selection.selectCall(46);
        assertThat(shown.bindings().command().time()).isEqualTo(29);
        assertThat(shown.rows().get(0).holds()).startsWith("SRV of photo1");

        ring.append("{'call': 'Release', 'name': 'photo2'}");
        ring.selection.selectCall(57);
        assertThat(shown.bindings().command().time()).isEqualTo(41);
    }

    @Test
    void openingARowKeepsItsCommandEvenIfTheSlotWasWrittenTooEarly() {
        TestWorkspace ring = TestWorkspace.withRing();
        BindingsViewModel shown = new BindingsViewModel(ring.workspace, ring.selection);
        ring.selection.selectCall(52);
        shown.open(shown.rows().get(0));

        assertThat(ring.selected()).isEqualTo("ring[2]");
        assertThat(shown.bindings().command().time()).isEqualTo(52);
    }

    private BindingRow row() {
        assertThat(model.rows()).hasSize(1);
        return model.rows().get(0);
    }

    private void bind(String list, int slot) {
        open.append(
                "{'call': 'SetDescriptorHeaps', 'heaps': ['views'], 'list': " + list + "}",
                "{'call': 'SetComputeRootSignature', 'rootSignature': 'root', 'list': " + list + "}",
                "{'call': 'SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'views', 'index': " + slot
                        + "}, 'list': " + list + "}");
    }

    private void dispatch(String list) {
        open.append("{'call': 'Dispatch', 'hlsl': '" + SHADER + "', 'list': " + list + "}");
    }
}
