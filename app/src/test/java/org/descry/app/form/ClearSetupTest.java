package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.tableCalls;
import static org.descry.app.workspace.TestWorkspace.viewCall;
import static org.descry.app.workspace.TestWorkspace.visibleHeapCall;

import org.descry.app.workspace.TestWorkspace;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Fix;
import org.descry.model.tools.edit.Clears;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClearSetupTest {
    private final TestWorkspace test = new TestWorkspace();
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});

    private String clearByItsFirstFix(String heap, long slot) {
        test.select(heap, slot);
        inspector.links().stream()
                .filter(link -> link.title().equals("Clear..."))
                .forEach(link -> link.action().run());
        DraftViewModel draft = inspector.draft();
        Fix fix = draft.fixes(draft.findings().get(0)).get(0);
        draft.apply(fix);
        assertThat(inspector.draft()).isSameAs(draft);
        assertThat(draft.findings()).isEmpty();
        inspector.commit(() -> {});
        assertThat(test.workspace.replay().problems().steps()).isEmpty();
        assertThat(test.selection.step().call().type().action()).isEqualTo(CallType.Action.CLEAR);
        return fix.title();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8 | 1 | true | Add a CPU-only heap, write a raw view and bind the heap",
                "8 | 1 | false | Add a CPU-only heap, write the view and bind the heap",
                "8 | 0 | false | Add a shader-visible heap, write the view and bind the heap",
                "1 | 1 | true | Add a shader-visible heap, add a CPU-only heap, write a raw view and bind the heap"
            })
    void oneFixLeadsFromAFirstUavToAValidClear(int size, int flags, boolean structured, String title) {
        String view = viewCall("data", "a", 0);
        test.append(
                heapCall("a", size).replace("}}", ", 'Flags': " + flags + "}}"),
                bufferCall("data"),
                structured
                        ? view
                        : view.replace(", 'StructureByteStride': 32", "")
                                .replace("'ViewDimension'", "'Format': 'R32_UINT', 'ViewDimension'"));

        assertThat(clearByItsFirstFix("a", 0)).isEqualTo(title);
        assertThat(test.heap("a").at(0).step().index()).isEqualTo(2);
    }

    @Test
    void aSecondClearUsesWhatTheFirstSetUp() {
        test.append(heapCall("a", 8).replace("}}", ", 'Flags': 1}}"), bufferCall("data"), viewCall("data", "a", 0));
        clearByItsFirstFix("a", 0);
        int calls = test.workspace.replay().calls().size();

        assertThat(clearByItsFirstFix("a", 0)).isEqualTo("Use a[1] and staging[0]");
        assertThat(test.workspace.replay().calls()).hasSize(calls + 1);
    }

    private void insertAClearOfTheFirstSlotBeforeTheLastCall() {
        int index = test.workspace.replay().steps().size() - 1;
        assertThat(test.workspace.replay().problems().steps()).isEmpty();
        test.selection.startAt(
                index, Clears.of(test.heap("v"), 0, test.workspace.replay().scope()));
        DraftViewModel draft = inspector.draft();
        draft.apply(draft.fixes(draft.findings().get(0)).get(0));
        inspector.commit(() -> {});
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "4, 4"})
    void theHeapThatALaterDispatchNeedsStaysBound(int size, long after) {
        test.append(
                visibleHeapCall("v", size),
                bufferCall("data"),
                viewCall("data", "v", 0),
                tableCalls("UAV(u0)", "v", 0),
                "{'call': 'Dispatch'}");
        insertAClearOfTheFirstSlotBeforeTheLastCall();
        assertThat(test.workspace.replay().problems().steps()).isEmpty();
        assertThat(test.heap("v").size()).isEqualTo(after);
        assertThat(test.selection.step().index())
                .isEqualTo(test.workspace.replay().steps().size() - 2);
    }

    @Test
    void aSamplerTableIsSetAgainAfterTheHeapsChange() {
        test.append(
                visibleHeapCall("v", 4),
                bufferCall("data"),
                viewCall("data", "v", 0),
                "{'call': 'CreateDescriptorHeap', 'name': 's', 'desc': {'Type': 'SAMPLER', 'NumDescriptors': 1, 'Flags': 1}}",
                "{'call': 'CreateSampler', 'dest': {'heap': 's', 'index': 0},"
                        + " 'desc': {'AddressU': 1, 'AddressV': 1, 'AddressW': 1}}",
                tableCalls("Sampler(s0)", "s", 0),
                "{'call': 'Dispatch'}");
        insertAClearOfTheFirstSlotBeforeTheLastCall();
        assertThat(test.workspace.replay().problems().steps()).isEmpty();
    }
}
