package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.model.layout.Call;
import org.descry.model.state.d3d11.Binding;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

/** What stays in its place in the inspector, and what follows the selection. */
class SteadyFormTest extends WindowTest {
    private static final String COUNT = "Buffer.NumElements";

    private Bounds placeOf(String query) {
        Node node = lookup(query).query();
        return node.localToScene(node.getLayoutBounds());
    }

    private List<Bounds> places() {
        return Stream.of(
                        "#field-kind",
                        "#field-Buffer-NumElements",
                        "#field-Buffer-Flags",
                        "#memberHelp",
                        "#revert",
                        "#commit")
                .map(this::placeOf)
                .toList();
    }

    private void openTwoViews() throws IOException {
        openCalls(
                heapCall("views", 8),
                bufferCall("data"),
                viewCall("data", "views", 0),
                viewCall("data", "views", 1).replace("'NumElements': 8", "'NumElements': 4"));
    }

    @Test
    void theWholeBufferFormFitsWithANoteAndAFinding() {
        openExample("mistakes");
        clickSlot(0);

        assertThat(hasField("Buffer.CounterOffsetInBytes")).isTrue();
        assertThat(textAt("#callNote")).isNotEmpty();
        assertThat(findingsAt("Buffer.CounterOffsetInBytes")).hasSize(1);
        assertThat(lookup(".inspector .scroll-pane").queryAllAs(ScrollPane.class))
                .hasSize(2)
                .allSatisfy(
                        pane -> assertThat(pane.getContent().getLayoutBounds().getHeight())
                                .isLessThanOrEqualTo(pane.getViewportBounds().getHeight()));
    }

    @Test
    void nothingMovesBetweenSlotsOrWhenAFindingComesAndGoes() {
        openExample("mistakes");
        clickSlot(0);
        List<Bounds> first = places();
        for (long slot : List.of(1L, 3L, 15L)) {
            clickSlot(slot);
            assertThat(places()).isEqualTo(first);
        }
        enter(COUNT, "99999999");
        assertThat(places()).isEqualTo(first);
        assertThat(placeOf("#commitAnyway").getMaxX())
                .isLessThan(placeOf("#revert").getMinX());
        assertThat(lookup("#commit").queryButton().isDisabled()).isTrue();
        enter(COUNT, "1");
        assertThat(places()).isEqualTo(first);
        assertThat(showsText("Commit anyway")).isFalse();
    }

    @Test
    void helpFollowsTheMouseAndTheKeyboard() throws IOException {
        openTwoViews();
        clickOn(field(COUNT));
        assertThat(textAt("#memberHelp")).startsWith("NumElements: ");
        moveTo(field("Format"));
        assertThat(textAt("#memberHelp")).startsWith("Format: ");
        moveTo(position(5));
        assertThat(textAt("#memberHelp")).startsWith("NumElements: ");
        push(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(textAt("#memberHelp")).startsWith("FirstElement: ");
        assertThat(showsText("UAV (unordered access view)")).isTrue();
    }

    @Test
    void aFindingLeadsToItsMemberAndAltEnterToItsFix() throws IOException {
        openTwoViews();
        enter(COUNT, "9");
        clickOn(field("Buffer.FirstElement"));
        press(".finding .blamed");
        assertThat(stage.getScene().getFocusOwner()).isSameAs(field(COUNT));

        push(KeyCode.ALT, KeyCode.ENTER);
        type(KeyCode.SPACE);
        assertThat(textOf(COUNT)).isEqualTo("8");
    }

    @Test
    void enterInTheQuestionCommitsAValidEditButNeverAFaultyOne() throws IOException {
        openTwoViews();
        List<Call> before = replay().calls();
        enter(COUNT, "9");
        clickSlot(1);
        targetWindow("Descry").type(KeyCode.ENTER);
        settle();
        assertThat(dialogsShown()).isZero();
        assertThat(replay().calls()).isEqualTo(before);
        assertThat(textOf(COUNT)).isEqualTo("9");

        targetWindow(stage);
        clickSlot(1);
        answer("Commit anyway");
        assertThat(heap("views").at(0).state()).isEqualTo(SlotState.FAULTY);

        enter(COUNT, "2");
        clickSlot(0);
        targetWindow("Descry").type(KeyCode.ENTER);
        settle();
        assertThat(heap("views").at(1).call().desc().get(COUNT)).isEqualTo(2);
    }

    @Test
    void aMixedMemberIsEmptyUntilItIsTypedForEverySlot() throws IOException {
        openTwoViews();
        interact(() -> window.selection().selectSlots(heap("views"), new SlotRange(0, 2)));
        settle();
        assertThat(textOf(COUNT)).isEmpty();
        assertThat(((TextField) field(COUNT)).getPromptText()).isEqualTo("mixed");
        assertThat(textAt("#leftOut")).isEqualTo("Left out: slot 2 is empty.");

        enter(COUNT, "9");
        assertThat(findingsAt(COUNT)).singleElement().asString().startsWith("Slots 0-1: ");
        pressFix(COUNT, "Use 8");
        press("#commit");
        assertThat(heap("views").at(1).call().desc().get(COUNT)).isEqualTo(8);
    }

    @Test
    void aChoiceThatDiffersReadsMixedAndIsChosenForEverySlot() throws IOException {
        openCalls(
                heapCall("views", 8),
                bufferCall("one"),
                bufferCall("two"),
                viewCall("one", "views", 0),
                viewCall("two", "views", 1));
        interact(() -> window.selection().selectSlots(heap("views"), new SlotRange(1, 0)));
        settle();
        assertThat(((ComboBox<?>) field("resource")).getButtonCell().getText()).isEqualTo("mixed");

        choose("resource", "one");
        assertThat(((ComboBox<?>) field("resource")).getButtonCell().getText()).isEqualTo("one");
        press("#commit");
        assertThat(heap("views").at(1).call().viewed()).isEqualTo("one");
    }

    private void openWritesByByteOffset() throws IOException {
        openCalls(
                heapCall("views", 8),
                bufferCall("height"),
                bufferCall("water"),
                viewCall("height", "views", 32).replace("index", "byteOffset"),
                viewCall("water", "views", 64).replace("index", "byteOffset"));
        clickSlot(1);
    }

    private void chooseTier2() {
        clickOn("Device: Tier 3");
        clickOn((Node node) ->
                node instanceof Label label && String.valueOf(label.getText()).startsWith("Tier 2"));
        settle();
    }

    @Test
    void onAnotherDeviceTheFormShowsWhatTheCellDoesAndTheHeaderLeadsToTheCallThatMissed() throws IOException {
        openWritesByByteOffset();
        chooseTier2();

        assertThat(heap("views").at(1).call().viewed()).isEqualTo("water");
        assertThat(((ComboBox<?>) field("resource")).getValue()).isEqualTo("water");
        assertThat(textAt("#heapMisses")).isEqualTo("1 failed write");
        press("#heapMisses");
        assertThat(((ComboBox<?>) field("resource")).getValue()).isEqualTo("height");
        assertThat(findingsAt("dest")).singleElement().asString().contains("inside slot 0");
    }

    @Test
    void onAnotherDeviceAnEditIsKeptAndNoOtherCallsCellIsSelected() throws IOException {
        openWritesByByteOffset();
        enter(COUNT, "3");
        chooseTier2();

        assertThat(textOf(COUNT)).isEqualTo("3");
        assertThat(window.selection().target()).isEqualTo(new Target.ExistingCall(3));
    }

    @Test
    void aDirect3d11BindingSaysWhichCallBindsItsSlotAgain() {
        openExample("video-conflict");
        Step bind = replay().steps().stream()
                .filter(step -> step.effect() instanceof Binding)
                .findFirst()
                .orElseThrow();
        interact(() -> window.workspace().append("Again", bind.call(), () -> {}));
        interact(() -> window.selection().selectCall(bind.index()));
        settle();

        assertThat(textAt("#overwritten")).contains("overwrites");
    }

    @Test
    void aLongFixWrapsInsideTheInspector() throws IOException {
        openTwoViews();
        press("Clear...");

        assertThat(textAt("#memberHelp")).startsWith("gpu: ");
        assertThat(placeOf(".inspector .finding").getMaxX())
                .isLessThan(placeOf(".inspector").getMaxX());
    }

    @Test
    void growingTheHeapKeepsTheEditAndCanBeUndone() throws IOException {
        openTwoViews();
        TextField index = (TextField) field("dest").lookup(".text-field");
        interact(() -> index.setText("11"));
        pressFix("dest", "Grow views to 12 slots");
        assertThat(textAt("#verdict")).isEqualTo("Valid");
        press("#commit");
        assertThat(heap("views").at(11)).isNotNull();

        interact(window.actions()::undo);
        interact(window.actions()::undo);
        assertThat(heap("views").size()).isEqualTo(8);
    }
}
