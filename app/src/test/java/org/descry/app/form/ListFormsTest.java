package org.descry.app.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.format.Formats;
import org.descry.model.file.LayoutReader;
import org.descry.model.file.LayoutWriter;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.layout.PipelineCalls;
import org.descry.model.layout.References;
import org.descry.model.layout.ShaderCode;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.tools.edit.ObjectSort;
import org.descry.model.tools.edit.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListFormsTest {
    private final TestWorkspace test = TestWorkspace.withRing();
    private final InspectorViewModel inspector =
            new InspectorViewModel(test.workspace, test.selection, test, port -> {});
    private final LayoutActions actions = new LayoutActions(test.workspace, test.selection, test);

    private Replay replay() {
        return test.workspace.replay();
    }

    private DraftViewModel draftOf(int call) {
        test.selection.selectCall(call);
        return inspector.draft();
    }

    private DraftViewModel draftOf(CallType type) {
        actions.newCall(type);
        return inspector.draft();
    }

    private List<String> labels() {
        return Rows.of(inspector.draft()).stream().map(Row::label).toList();
    }

    private void applyFix(String title) {
        DraftViewModel draft = inspector.draft();
        draft.apply(draft.findings().stream()
                .flatMap(finding -> draft.fixes(finding).stream())
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow());
    }

    private void commitAndReopen() throws Exception {
        inspector.commit(() -> {});
        StringWriter saved = new StringWriter();
        LayoutWriter.write(test.workspace.session().layout(), saved);
        assertThat(LayoutReader.parse(saved.toString()).calls()).isEqualTo(replay().calls());
    }

    @Test
    void everyArgumentThatNamesAnObjectHasASort() {
        assertThat(Stream.of(Api.values())
                        .flatMap(api -> Calls.of(api).stream())
                        .flatMap(type -> type.params().stream()))
                .filteredOn(param -> param.kind() == Param.Kind.REFERENCE || param.kind() == Param.Kind.NAMES)
                .isNotEmpty()
                .allMatch(param -> ObjectSort.namedBy(param) != null);
    }

    @Test
    void eachReferenceOffersOnlyItsSort() {
        test.append("{'call': 'CreateCommandList', 'name': 'part', 'type': 'BUNDLE'}");
        DraftViewModel draft = draftOf(19);

        assertThat(draft.choicesFor(Param.LIST)).containsExactly("", "even", "odd", "part");
        assertThat(draft.choicesFor(Param.LISTS)).containsExactly("even", "odd");
        assertThat(draft.choicesFor(Param.BUNDLE)).containsExactly("part");
        assertThat(draft.choicesFor(Param.QUEUE)).containsExactly("queue");
        assertThat(draft.choicesFor(Param.FENCE)).containsExactly("fence");
        assertThat(draft.choicesFor(Param.PIPELINE)).containsExactly("grade");
        assertThat(draft.choicesFor(Param.PIPELINE_SIGNATURE)).containsExactly("", "root");
    }

    @Test
    void theListRowShowsOnlyWhereThereAreNamedLists() {
        draftOf(Calls.SET_HEAPS);
        assertThat(labels()).containsExactly("list", "heaps");

        actions.undo();
        draftOf(Calls.SET_HEAPS);
        assertThat(labels()).containsExactly("heaps");
    }

    @Test
    void aSubmissionHasAQueueAndListsTogetherOrNeither() throws Exception {
        DraftViewModel draft = draftOf(21);
        draft.setReference(Param.SUBMIT_QUEUE, null);
        assertThat(draft.call()).isEqualTo(ListCalls.EXECUTE.call());

        draft.setReference(Param.SUBMIT_QUEUE, "queue");
        assertThat(draft.isEdited()).isFalse();

        draft.setReference(Param.SUBMIT_QUEUE, null);
        draft.setNames(Param.LISTS, List.of("odd"));
        assertThat(draft.call().given(Param.SUBMIT_QUEUE)).isEqualTo("queue");
        commitAndReopen();
    }

    @Test
    void aNewSignalTakesTheNextValueOfTheFenceThatIsChosen() {
        test.append("{'call': 'CreateFence', 'name': 'upload', 'value': 10}");
        DraftViewModel draft = draftOf(ListCalls.SIGNAL);
        assertThat(CallSummary.of(draft.call())).isEqualTo("queue, upload, 11");

        draft.setReference(Param.FENCE, "fence");
        assertThat(draft.call().get(Param.FENCE_VALUE)).isEqualTo(5);
    }

    @Test
    void aRareStageHasABoxOnceAskedForAndGoesWhenItsSourceIsCleared() throws Exception {
        Param<ShaderCode> geometry = PipelineCalls.GRAPHICS_STAGES.get(4).param();
        DraftViewModel draft = draftOf(PipelineCalls.CREATE_GRAPHICS);
        assertThat(labels()).containsSubsequence("VS", "PS", "Other stages").doesNotContain("GS");

        draft.openStage(geometry);
        draft.setShader(geometry, "void grow() {}", " grow ");
        assertThat(draft.call().given(geometry)).isEqualTo(ShaderCode.of("void grow() {}", "grow"));

        draft.setShader(geometry, "", "grow");
        assertThat(draft.call().given(geometry)).isNull();
        assertThat(labels()).contains("GS");
        commitAndReopen();
    }

    @Test
    void aCompiledRootSignatureStaysUntilItIsReplaced() throws Exception {
        test.append("{'call': 'CreateRootSignature', 'name': 'blob', 'bytecode': 'RFhCQw=='}");
        DraftViewModel draft = draftOf(57);
        assertThat(labels()).containsExactly("name", "bytecode");
        assertThat(draft.isEdited()).isFalse();

        draft.replaceBytecode();
        assertThat(labels()).containsExactly("name", "hlsl", "version");
        commitAndReopen();
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 10, 11, 12})
    void renamingAPipelineQueueFenceOrListRenamesItsUses(int maker) throws Exception {
        String old = replay().calls().get(maker).newName();
        draftOf(maker).setName(Param.NAME, "renamed");
        commitAndReopen();

        assertThat(replay().calls()).flatMap(References::in).contains("renamed").doesNotContain(old);
        assertThat(replay().problems().steps()).map(Step::index).containsExactly(46);
    }

    @Test
    void aFixInsertsItsWaitAsOneStepAndKeepsTheEdit() {
        DraftViewModel draft = draftOf(46);
        draft.setReference(Param.RESOURCE, "photo0");
        applyFix("Wait for fence to reach 2");

        assertThat(replay().calls().get(46)).isEqualTo(ListCalls.waitForFence("fence", 2));
        assertThat(inspector.draft()).isSameAs(draft);
        assertThat(inspector.header().subtitle()).endsWith("call 47");
        assertThat(draft.call().viewed()).isEqualTo("photo0");
        assertThat(draft.findings()).isEmpty();

        inspector.revert();
        actions.undo();
        assertThat(replay().problems().steps()).map(Step::index).containsExactly(46);
    }

    @Test
    void aFixKeepsACallThatIsSelectedAsACall() {
        test.append("{'call': 'Release', 'name': 'photo3'}");
        draftOf(57);
        applyFix("Wait for fence to reach 4");

        assertThat(test.selection.target()).isEqualTo(new Target.ExistingCall(58));
        assertThat(inspector.draft().findings()).isEmpty();
    }

    @Test
    void aFixKeepsANewCallThatIsNotCommitted() throws Exception {
        draftOf(Calls.SET_HEAPS).setReference(Param.LIST, "even");
        applyFix("Reset the list first");
        commitAndReopen();

        assertThat(replay().calls().subList(57, 59))
                .map(call -> call.function() + " " + CallSummary.of(call))
                .containsExactly("Reset even", "SetDescriptorHeaps even: {ring}");
    }

    @Test
    void newCallsFollowACallThatWasSelectedInOrder() throws Exception {
        test.selection.selectInOrder(45);
        assertThat(CallSummary.of(draftOf(ListCalls.WAIT_FOR_FENCE).call())).isEqualTo("fence, 3");
        assertThat(inspector.header().subtitle()).isEqualTo("WaitForFence. Commit inserts it after call 45 (Present).");
        commitAndReopen();
        assertThat(replay().problems().steps()).isEmpty();

        draftOf(ListCalls.PRESENT);
        assertThat(inspector.header().subtitle()).endsWith("after call 46 (WaitForFence).");
        inspector.links().get(0).action().run();
        assertThat(inspector.header().subtitle()).isEqualTo("Present. Commit adds it at the end.");
    }

    @Test
    void anEditedCallMovesToTheEndWithItsEdit() {
        test.selection.selectInOrder(45);
        draftOf(ListCalls.WAIT_FOR_FENCE).set(Param.FENCE_VALUE, 2L);
        inspector.links().get(0).action().run();
        inspector.commit(() -> {});

        assertThat(replay().calls().get(57)).isEqualTo(ListCalls.waitForFence("fence", 2));
    }

    @Test
    void afterASlotOrAnObjectWasSelectedNewCallsGoToTheEnd() {
        test.selection.selectInOrder(45);
        test.select("ring", 1);
        assertThat(draftOf(ListCalls.PRESENT).placement().index()).isEqualTo(57);

        test.selection.selectCall(0);
        assertThat(draftOf(ListCalls.PRESENT).placement().index()).isEqualTo(57);
    }

    @Test
    void aPipelineThatWasMadeLaterMovesUpWithItsRootSignature() throws Exception {
        test.append(
                "{'call': 'CreateRootSignature', 'name': 'same', 'hlsl': 'DescriptorTable(SRV(t0, flags=DESCRIPTORS_VOLATILE), UAV(u0))'}",
                "{'call': 'CreateComputePipelineState', 'name': 'late', 'rootSignature': 'same', 'CS': {'hlsl': 'void main() {}'}}");
        DraftViewModel draft = draftOf(17);
        draft.setReference(Param.PIPELINE, "late");
        assertThat(draft.findings()).isEmpty();
        commitAndReopen();

        assertThat(replay().calls().subList(17, 19)).map(Call::newName).containsExactly("same", "late");
        assertThat(replay().problems().steps()).map(Step::index).containsExactly(48);
    }

    @Test
    void anEmptySlotIsFilledBeforeTheFirstTableOfAnyList() {
        test.select("ring", 5);

        assertThat(inspector.draft().placement()).isEqualTo(new Placement(18, false));
        assertThat(inspector.notices().flight()).isEmpty();
    }

    @Test
    void theHeaderSaysWhatFreesASlot() {
        test.select("ring", 0);

        assertThat(inspector.notices().flight())
                .isEqualTo(
                        "In flight at the layout's end, on \"queue\" until \"fence\" reaches 3. List \"even\" uses it, and call 43 submitted that list.");
    }

    @Test
    void aWriteThatCameTooEarlyLinksToItsUserAndSaysNothingOfLaterSubmissions() {
        draftOf(46);
        assertThat(inspector.notices().flight()).isEmpty();
        assertThat(inspector.links()).map(Link::title).startsWith("Used by call 29", "Submitted by call 31");

        inspector.links().get(0).action().run();
        assertThat(test.selection.step().index()).isEqualTo(29);
        draftOf(46);
        inspector.links().get(1).action().run();
        assertThat(test.selection.step().index()).isEqualTo(31);
    }

    @Test
    void aCopyThatCameTooEarlyLinksToItsUser() {
        test.append(
                TestWorkspace.heapCall("staging", 1),
                TestWorkspace.bufferCall("data"),
                TestWorkspace.viewCall("data", "staging", 0));
        test.workspace.append(
                "Copy",
                Calls.copy(Handle.slot("staging", 0), Handle.slot("ring", 0), 1, HeapType.CBV_SRV_UAV),
                () -> {});
        draftOf(60);

        assertThat(inspector.links()).map(Link::title).startsWith("Used by call 41", "Submitted by call 43");
    }

    @Test
    void aCallThatLacksAnObjectNamesTheCallThatFailedToMakeIt() {
        actions.undo();
        test.append("{'call': 'CreateDescriptorHeap', 'name': 'none', 'desc': {'NumDescriptors': 0}}");

        assertThatThrownBy(() -> actions.newCall(PipelineCalls.SET))
                .hasMessageEndingWith(": Create a pipeline state first.");

        test.append(
                "{'call': 'CreateComputePipelineState', 'name': 'blur', 'rootSignature': 'ghost', 'CS': {'hlsl': 'void main() {}'}}");
        assertThatThrownBy(() -> actions.newCall(PipelineCalls.SET))
                .hasMessageEndingWith(
                        ": The pipeline state \"blur\" was never made, because call 1 failed. Correct that call first.");
    }

    @Test
    void aDepthTargetIsOfferedOnlyDepthFormats() {
        assertThat(Rows.valuesFor(PipelineCalls.CREATE_GRAPHICS.call(), Param.DSV_FORMAT, Formats.ENUM))
                .map(Formats.ENUM::show)
                .containsExactlyInAnyOrder(
                        "UNKNOWN", "D16_UNORM", "D24_UNORM_S8_UINT", "D32_FLOAT", "D32_FLOAT_S8X24_UINT");
    }
}
