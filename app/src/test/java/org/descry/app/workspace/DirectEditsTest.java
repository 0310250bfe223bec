package org.descry.app.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.tableCalls;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.descry.app.examples.Example;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.state.d3d11.BoundSlot;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.descry.model.tools.query.SlotSet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectEditsTest {
    private final TestWorkspace open = new TestWorkspace();
    private final List<String> reasons = new ArrayList<>();
    private int answer;
    private final Prompts prompts = (Prompts) Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Prompts.class}, (proxy, method, arguments) -> {
                reasons.add((String) arguments[1]);
                return method.getName().equals("ask") ? answer : null;
            });
    private final LayoutActions actions = new LayoutActions(open.workspace, open.selection, prompts);

    @BeforeEach
    void makeTwoHeaps() {
        open.append(
                heapCall("staging", 8),
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8, 'Flags': ['SHADER_VISIBLE']}}",
                bufferCall("a"),
                bufferCall("b"),
                viewCall("a", "staging", 0),
                viewCall("a", "staging", 1),
                viewCall("b", "staging", 2),
                viewCall("b", "views", 0));
    }

    private void select(String heap, long first, long... others) {
        Target.Slots slots = new Target.Slots(SlotRange.of(first));
        for (long slot : others) {
            slots = slots.toggling(slot);
        }
        open.selection.selectSlots(open.heap(heap), slots);
    }

    /** The resource that each slot views, or a dot. */
    private String contents(String heap) {
        return SlotSet.all(open.heap(heap)).stream()
                .mapToObj(open.heap(heap)::at)
                .map(held -> held == null ? "." : held.call().viewed())
                .collect(Collectors.joining());
    }

    private List<Finding> findingsInTheForm() {
        Target.NewCall fresh = (Target.NewCall) open.selection.target();
        return open.workspace.replay().check(fresh.call(), fresh.index());
    }

    @Test
    void aSlotLeavesAMillionWithoutWalkingThem() {
        Target.Slots slots =
                new Target.Slots(new SlotRange(0, 999_999)).toggling(999_999).toggling(5);
        assertThat(slots.all()).hasToString("0-4, 6-999998");
        assertThat(slots.range().focus()).isEqualTo(999_998);
        assertThat(slots.toggling(5).isOneRun()).isTrue();
    }

    @Test
    void extendingKeepsTheSlotsThatWereAddedBefore() {
        Target.Slots slots =
                new Target.Slots(SlotRange.of(1)).toggling(5).extendedTo(9).extendedTo(6);
        assertThat(slots.all()).hasToString("1, 5-6");
    }

    @Test
    void deleteTakesEverySelectedSlotInOneStep() {
        select("staging", 0, 2);
        actions.deleteSelected();
        assertThat(contents("staging")).isEqualTo(".a......");
        actions.undo();
        assertThat(contents("staging")).isEqualTo("aab.....");
    }

    @Test
    void slotsThatLieApartArePastedSideBySideByOneCall() {
        select("staging", 0, 2);
        actions.copies().copy();
        select("views", 4);
        actions.copies().paste();
        assertThat(contents("views")).isEqualTo("b...ab..");
        assertThat(open.selection.step().call().type()).isEqualTo(Calls.COPY);
        assertThat(reasons).isEmpty();
    }

    @Test
    void anIllegalPasteOffersTheSameViewAndSaysWhy() {
        select("views", 0);
        actions.copies().copy();
        select("views", 3);
        actions.copies().paste();
        assertThat(reasons).singleElement().asString().contains("shader visible");
        assertThat(open.heap("views").at(3).call().desc())
                .isEqualTo(open.heap("views").at(0).call().desc());
        assertThat(open.selected()).isEqualTo("views[3]");
        assertThat(open.workspace.replay().problems().steps()).isEmpty();
    }

    @Test
    void theOfferCanBeCancelledOrTurnedDown() {
        answer = -1;
        actions.copies().drop(open.heap("views"), SlotSet.between(0, 1), open.heap("views"), 3);
        assertThat(open.selection.target()).isEqualTo(Target.NOTHING);
        answer = 1;
        actions.copies().drop(open.heap("views"), SlotSet.between(0, 1), open.heap("views"), 3);
        assertThat(findingsInTheForm()).anyMatch(Finding::isError);
        assertThat(contents("views")).isEqualTo("b.......");
    }

    @Test
    void nothingIsOfferedWhereTheViewsWouldNotFitEither() {
        actions.copies().drop(open.heap("staging"), SlotSet.between(0, 3), open.heap("views"), 7);
        assertThat(reasons).isEmpty();
        assertThat(findingsInTheForm()).anyMatch(Finding::isError);
    }

    @Test
    void duplicatesGoIntoTheNextFreeSlotsAndAreSelected() {
        open.append(viewCall("a", "staging", 4));
        select("staging", 0, 2);
        actions.duplicates().duplicateSelected();
        assertThat(contents("staging")).isEqualTo("aabaab..");
        assertThat(open.selection.slots()).hasToString("3, 5");
        actions.undo();
        assertThat(contents("staging")).isEqualTo("aab.a...");
    }

    @Test
    void aDuplicateWrapsRoundAndAFullHeapSaysSo() {
        open.append(viewCall("a", "views", 7));
        select("views", 7);
        actions.duplicates().duplicateSelected();
        assertThat(contents("views")).isEqualTo("ba.....a");
        select("staging", 0, 1, 2);
        actions.duplicates().duplicateSelected();
        actions.duplicates().duplicateSelected();
        assertThat(contents("staging")).isEqualTo("aabaab..");
        assertThat(reasons).singleElement().asString().contains("2 free slots");
    }

    @Test
    void anObjectIsDuplicatedUnderANewName() {
        open.selection.selectCall(2);
        actions.duplicates().duplicateSelected();
        actions.duplicates().duplicateSelected();
        assertThat(open.selection.step().call().newName()).isEqualTo("a3");
        assertThat(open.workspace.replay().scope().resource("a2").width()).isEqualTo(256);
        open.selection.selectHeap(open.heap("views"));
        actions.duplicates().duplicateSelected();
        assertThat(open.heap("views2").isShaderVisible()).isTrue();
    }

    @Test
    void historyIsNotDuplicated() {
        open.selection.showHistory(5);
        actions.duplicates().duplicateSelected();
        assertThat(open.workspace.replay().steps()).hasSize(8);
        assertThat(open.workspace.status().get()).contains("History");
    }

    @Test
    void aDroppedResourceGetsAValidViewOfTheKindThatSuits() {
        open.append(
                "{'call': 'CreateDescriptorHeap', 'name': 'targets', 'desc': {'Type': 'RTV', 'NumDescriptors': 2}}",
                "{'call': 'CreateCommittedResource', 'name': 't', 'desc': {'Dimension': 'TEXTURE2D', 'Width': 8, 'Height': 8,"
                        + " 'Format': 'R8G8B8A8_TYPELESS', 'Flags': ['ALLOW_RENDER_TARGET']}}");
        actions.views().create("a", open.heap("views"), 1, null);
        actions.views().create("t", open.heap("views"), 2, null);
        actions.views().create("a", open.heap("views"), 3, DescriptorKind.CBV);
        actions.views().create("t", open.heap("targets"), 1, null);
        assertThat(LongStream.of(1, 2, 3)
                        .mapToObj(slot -> open.heap("views").at(slot).kind()))
                .containsExactly(DescriptorKind.UAV, DescriptorKind.SRV, DescriptorKind.CBV);
        assertThat(open.selected()).isEqualTo("targets[1]");
        assertThat(open.workspace.replay().problems().steps()).isEmpty();
        actions.undo();
        assertThat(open.heap("targets").used()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"RTV", "DSV", "SAMPLER"})
    void withNoValidViewTheFormOpensWithTheFinding(String type) {
        open.append(
                "{'call': 'CreateDescriptorHeap', 'name': 'h', 'desc': {'Type': '" + type + "', 'NumDescriptors': 2}}");
        actions.views().create("a", open.heap("h"), 0, null);
        assertThat(open.heap("h").used()).isZero();
        assertThat(findingsInTheForm()).anyMatch(Finding::isError);
    }

    @Test
    void aDropUnderAStaticTableReplacesTheViewInItsCall() {
        open.append(tableCalls("UAV(u0)", "views", 0), bufferCall("late"));
        var before = open.workspace.replay().calls();
        actions.views().create("late", open.heap("views"), 0, null);
        assertThat(open.heap("views").at(0).call().viewed()).isEqualTo("late");
        assertThat(open.workspace.replay().calls()).hasSameSizeAs(before);
        assertThat(open.workspace.replay().problems().steps()).isEmpty();
        assertThat(open.selected()).isEqualTo("views[0]");
        assertThat(open.workspace.status().get())
                .isEqualTo("Replace the view in views[0] (call 7) with a new UAV of late");
        actions.undo();
        assertThat(open.workspace.replay().calls()).isEqualTo(before);
    }

    @Test
    void aDropOnASlotThatMayBeWrittenAgainAddsACall() {
        actions.views().create("a", open.heap("views"), 0, null);
        assertThat(open.heap("views").at(0).step().index()).isEqualTo(8);
    }

    @Test
    void aReleasedResourceReplacesNoEarlierView() {
        open.append(tableCalls("UAV(u0)", "views", 0), "{'call': 'Release', 'name': 'a'}");
        actions.views().create("a", open.heap("views"), 0, null);
        assertThat(findingsInTheForm()).anyMatch(finding -> finding.message().contains("released"));
    }

    @Test
    void aRefusedCopyQuotesItsHeap() {
        answer = -1;
        select("views", 0);
        actions.copies().copy();
        select("views", 3);
        actions.copies().paste();
        assertThat(reasons)
                .singleElement()
                .asString()
                .contains("The heap " + Words.quoted("views") + " is shader visible");
    }

    @Test
    void aReleasedResourceGetsNoView() {
        open.append("{'call': 'Release', 'name': 'a'}");
        actions.views().create("a", open.heap("views"), 1, null);
        assertThat(findingsInTheForm()).anyMatch(finding -> finding.message().contains("released"));
    }

    @Test
    void aNewViewPassesOverAHeapThatCannotHoldIt() {
        open.append("{'call': 'CreateDescriptorHeap', 'name': 'h', 'desc': {'Type': 'SAMPLER', 'NumDescriptors': 2}}");
        select("h", 0);
        actions.views().createInFreeSlot("b");
        assertThat(open.selected()).isEqualTo("staging[3]");
    }

    @Test
    void duplicatesAreWrittenInTimeForATableAndSoAreTheirResources() {
        open.append(
                tableCalls("UAV(u0, numDescriptors=3)", "views", 0),
                "{'call': 'Dispatch'}",
                bufferCall("c"),
                viewCall("c", "staging", 3));
        actions.copies().drop(open.heap("staging"), SlotSet.between(2, 4), open.heap("views"), 1);
        assertThat(contents("views")).isEqualTo("bbc.....");
        assertThat(open.workspace.replay().problems().steps()).isEmpty();
    }

    @Test
    void aResourceThatWasMadeAgainIsNotMistakenForTheOldOne() {
        open.append(
                tableCalls("UAV(u0)", "views", 0),
                "{'call': 'Dispatch'}",
                "{'call': 'ExecuteCommandLists'}",
                "{'call': 'Release', 'name': 'a'}",
                bufferCall("a"),
                viewCall("a", "views", 1));
        select("views", 1);
        actions.duplicates().duplicateSelected();
        actions.views().create("a", open.heap("views"), 3, null);
        var current = open.workspace.replay().scope().resource("a");
        assertThat(open.heap("views").at(2).resource()).isSameAs(current);
        assertThat(open.heap("views").at(3).resource()).isSameAs(current);
    }

    @Test
    void aDuplicateCuresTheTableThatLackedIt() {
        open.append(tableCalls("UAV(u0, numDescriptors=2)", "views", 0), "{'call': 'Dispatch'}");
        select("views", 0);
        actions.duplicates().duplicateSelected();
        assertThat(open.selected()).isEqualTo("views[1]");
        assertThat(open.workspace.replay().problems().steps()).isEmpty();
    }

    @Test
    void aStaleViewIsNotDuplicatedWithoutAWord() {
        open.append("{'call': 'Release', 'name': 'a'}");
        select("staging", 1, 2);
        actions.duplicates().duplicateSelected();
        assertThat(reasons).singleElement().asString().contains("call 5", "released");
        select("staging", 0);
        actions.duplicates().duplicateSelected();
        assertThat(findingsInTheForm()).anyMatch(finding -> finding.message().contains("released"));
        assertThat(contents("staging")).isEqualTo("aab.....");
    }

    @Test
    void onlyTheSelectedRunsCountAsUsed() {
        open.append(viewCall("a", "staging", 5), viewCall("a", "staging", 7));
        assertThat(SlotSet.between(0, 1).with(3, 5).with(6, 8).usedIn(open.heap("staging")))
                .containsExactly(0L, 7L);
    }

    @Test
    void aSlotThatWasForcedToNullHasNoViewToBind() {
        try (Workspace workspace =
                new Workspace(new Jobs(open), new TimeSlices(), new Example("video-conflict", "").load())) {
            Heap forced = workspace.replay().state().heaps().stream()
                    .filter(heap -> heap.writeAt(0) instanceof BoundSlot slot && slot.forcedBy() != null)
                    .findFirst()
                    .orElseThrow();
            new SlotCopies(workspace, new Selection(workspace), open).drop(forced, SlotSet.between(0, 1), forced, 5);
            assertThat(workspace.status().get()).isEqualTo("Those slots hold no view to bind.");
        }
    }
}
