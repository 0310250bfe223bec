package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.descry.app.examples.Example;
import org.descry.model.d3d.format.Formats;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FormTest extends WindowTest {
    @BeforeEach
    void openAHeapWithTwoResources() throws IOException {
        openCalls(
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8}}",
                """
                {'call': 'CreateCommittedResource', 'name': 'image', 'desc': {'Dimension': 'TEXTURE2D', 'Width': 64,
                 'Height': 64, 'DepthOrArraySize': 4, 'Format': 'R16G16_UINT', 'Flags': 4}}""",
                "{'call': 'CreateCommittedResource', 'name': 'data', 'desc': {'Dimension': 'BUFFER', 'Width': 1024, 'Flags': 4}}");
        clickSlot(0);
    }

    @Test
    void choosingAResourceStartsFromAValidViewWithOnlyItsMembers() {
        assertThat(hasField("Buffer.NumElements")).isTrue();
        choose("resource", "image");
        assertThat(hasField("Buffer.NumElements")).isFalse();
        assertThat(textOf("Texture2DArray.ArraySize")).isEqualTo("4");
        assertThat(textAt("#verdict")).isEqualTo("Valid");
    }

    @Test
    void theFormatPickerListsWorkingFormatsFirstAndIsSearchable() {
        choose("resource", "image");
        clickOn(field("Format"));
        List<String> first = ((ComboBox<?>) field("Format"))
                .getItems().stream()
                        .limit(3)
                        .map(format -> Formats.ENUM.show((Long) format))
                        .toList();
        assertThat(first).containsExactly("UNKNOWN", "R16G16_UNORM", "R16G16_UINT");
        write("r16g16_sint", 0);
        type(KeyCode.ENTER);
        press("#commit");
        assertThat(Formats.ENUM.show(heap("views").at(0).call().desc().get("Format")))
                .isEqualTo("R16G16_SINT");
    }

    @Test
    void arrowKeysReachEveryChoiceOfAClosedBox() {
        interact(field("resource")::requestFocus);
        type(KeyCode.UP);
        assertThat(textOf("Texture2DArray.ArraySize")).isEqualTo("4");
    }

    @Test
    void lookingAtACallNeverEditsIt() {
        for (Example example : Example.all()) {
            openExample(example.id());
            for (int i = 0; i < Math.min(replay().calls().size(), 40); i++) {
                int index = i;
                interact(() -> {
                    window.selection().selectCall(index);
                    stage.getScene().getRoot().applyCss();
                    stage.getScene().getRoot().layout();
                });
                assertThat(lookup("#revert").query().isDisabled())
                        .as("call %d of %s", i, example.id())
                        .isTrue();
            }
        }
    }

    @Test
    void aNullDescShowsWhatTheDeviceFillsIn() {
        choose("resource", "image");
        press("#field-desc");
        assertThat(textOf("Texture2DArray.ArraySize")).isEqualTo("4");
        assertThat(field("Texture2DArray.ArraySize").isDisabled()).isTrue();
        press("#commit");
        assertThat(heap("views").at(0).call().desc()).isNull();
    }

    @Test
    void switchingToRawKeepsTheSameBytes() {
        press("Raw");
        assertThat(textOf("Buffer.NumElements")).isEqualTo("256");
        assertThat(textAt("#verdict")).isEqualTo("Valid");
    }

    @Test
    void textThatIsNoNumberIsAFindingAndCannotBeCommitted() {
        enter("Buffer.NumElements", "12x");
        assertThat(findingsAt("Buffer.NumElements")).singleElement().asString().contains("not a whole number");
        assertThat(textOf("Buffer.NumElements")).isEqualTo("12x");
        assertThat(lookup("#commit").queryButton().isDisabled()).isTrue();
    }

    @Test
    void enterCommitsOnlyAValidDescAndTheButtonCommitsAnyway() {
        enter("Buffer.NumElements", "0x1000");
        type(KeyCode.ENTER);
        assertThat(heap("views").at(0)).isNull();
        press("Commit anyway");
        assertThat(heap("views").at(0).state()).isEqualTo(SlotState.FAULTY);

        enter("Buffer.NumElements", "8");
        type(KeyCode.ENTER);
        settle();
        assertThat(replay().problems().steps()).isEmpty();
        assertThat(replay().calls()).hasSize(4);
    }

    @Test
    void aFixMayGrowTheResource() {
        enter("Buffer.NumElements", "128");
        pressFix("Buffer.NumElements", "Grow");
        assertThat(replay().scope().resource("data").width()).isEqualTo(2048);
        assertThat(textOf("Buffer.NumElements")).isEqualTo("128");
        assertThat(textAt("#verdict")).isEqualTo("Valid");
    }

    @Test
    void leavingAnEditAsksFirst() {
        enter("Buffer.NumElements", "7");
        clickSlot(1);
        press("Cancel");
        assertThat(textOf("Buffer.NumElements")).isEqualTo("7");

        clickSlot(1);
        answer("Commit");
        assertThat(heap("views").at(0).call().desc().get("Buffer.NumElements")).isEqualTo(7);
        assertThat(showsText("Slot 1 of views")).isTrue();

        enter("Buffer.NumElements", "9");
        clickSlot(2);
        press("Discard");
        assertThat(heap("views").at(1)).isNull();
    }

    @Test
    void whyOpensTheRule() {
        press("#fold");
        enter("Buffer.CounterOffsetInBytes", "4096");
        press("Why?");
        assertThat(textAt(".manual-section.target > .heading")).matches("[a-z.-]+");
        assertThat(showsText("uav.counter")).isTrue();
    }
}
