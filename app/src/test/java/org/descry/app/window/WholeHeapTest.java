package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class WholeHeapTest extends WindowTest {
    private static final String STAGING =
            "{'call': 'CreateDescriptorHeap', 'name': 'staging', 'desc': {'NumDescriptors': 16}}";
    private static final String VIEWS =
            "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 16, 'Flags': 1}}";
    private static final String BUFFER =
            "{'call': 'CreateCommittedResource', 'name': 'data', 'desc': {'Dimension': 1, 'Width': 1024, 'Flags': 4}}";
    private static final String IMAGE =
            "{'call': 'CreateCommittedResource', 'name': 'image', 'desc': {'Dimension': 3, 'Width': 8, 'Height': 8, 'MipLevels': 3, 'Format': 28, 'Flags': 4}}";
    private static final String UAV =
            "{'call': 'CreateUnorderedAccessView', 'resource': 'image', 'dest': {'heap': 'staging', 'index': 0}}";

    @Test
    void aCbvIsMadeByKindAndFixed() throws IOException {
        openCalls(STAGING, BUFFER);
        clickSlot(1);
        choose("kind", "CBV");
        enter("SizeInBytes", "208");
        pressFix("SizeInBytes", "256");
        press("#commit");

        assertThat(heap("staging").at(1).resolved()).isEqualTo(CbvDesc.of("data", 0, 256));
        assertThat(textAt("#footprintText")).startsWith("Bytes 0 to 255 of data");
    }

    @Test
    void anSrvsMappingIsEditedAsASwizzle() throws IOException {
        openCalls(STAGING, IMAGE);
        clickSlot(0);
        choose("kind", "SRV");
        interact(() -> ((ComboBox<?>)
                        ((Pane) field("Shader4ComponentMapping")).getChildren().get(3))
                .getSelectionModel()
                .selectLast());
        press("#commit");

        assertThat(heap("staging").at(0).call().desc().get("Shader4ComponentMapping"))
                .isEqualTo(0x1A88);
    }

    @Test
    void aSamplersFloatsAreCheckedAsTheyAreTyped() throws IOException {
        openCalls(STAGING.replace("16}", "16, 'Type': 'SAMPLER'}"));
        clickSlot(0);
        enter("MipLODBias", "20.5");
        pressFix("MipLODBias", "15.99");
        press("#fold");
        enter("BorderColor", "1, 0.5, 0, 1");
        press("#commit");

        assertThat(heap("staging").at(0).call().toMap().toString())
                .contains("MipLODBias=15.99", "BorderColor=[1.0, 0.5, 0.0, 1.0]");
    }

    @Test
    void aRangeIsFilledPerMipInOneUndoableStep() throws IOException {
        openCalls(STAGING, IMAGE);
        drag(position(2)).dropTo(position(6));
        press("Fill 5 slots...");
        choose("fill", "A view per mip");
        assertThat(showsText("3 descriptors, then 2 null descriptors")).isTrue();
        press("#commit");

        assertThat(heap("staging").at(4).call().desc().get("Texture2D.MipSlice"))
                .isEqualTo(2);
        assertThat(heap("staging").count(SlotState.NULL)).isEqualTo(2);
        press("#undo");
        assertThat(heap("staging").used()).isZero();
    }

    @Test
    void aSlotIsPastedIntoAnotherHeapTracedAndCleared() throws IOException {
        openCalls(STAGING, VIEWS, IMAGE, UAV, "{'call': 'SetDescriptorHeaps', 'heaps': ['views']}");
        clickSlot(0);
        push(KeyCode.SHORTCUT, KeyCode.C);
        press("views");
        clickSlot(5);
        push(KeyCode.SHORTCUT, KeyCode.V);
        settle();
        assertThat(heap("views").at(5)).isSameAs(heap("staging").at(0));

        press("Copied from staging[0]");
        press("Clear...");
        assertThat(textAt("#verdict")).isEqualTo("Valid");
        press("#commit");
        assertThat(replay().calls().get(6).get(Param.GPU)).isEqualTo(Handle.slot("views", 5));
    }

    @Test
    void aDragCopiesAndAnInvalidCopyOpensInTheForm() throws IOException {
        openCalls(STAGING, VIEWS, IMAGE, UAV);
        drag(position(0)).moveTo(position(1)).moveTo(position(3)).dropTo(position(3));
        settle();
        assertThat(heap("staging").at(3)).isSameAs(heap("staging").at(0));

        drag(position(3))
                .moveTo(position(2))
                .moveTo(point("views").query())
                .moveBy(3, 0)
                .moveBy(3, 0);
        settle();
        dropTo(position(7));
        settle();
        assertThat(heap("views").at(7)).isNotNull();

        drag(position(7)).moveTo(position(6)).dropTo(position(1));
        settle();
        answer("Open the copy in the form");
        assertThat(heap("views").at(1)).isNull();
        assertThat(findingsAt("src")).anyMatch(message -> message.contains("shader visible"));
    }

    @Test
    void aReleaseMakesSlotsStaleAndHistoryShowsThemAsTheyWere() throws IOException {
        openCalls(STAGING, IMAGE, UAV);
        interact(() -> window.selection().selectCall(1));
        press("Release");
        clickSlot(0);
        assertThat(showsText("Stale: call 3 released image")).isTrue();

        interact(lookup("#history").query()::requestFocus);
        type(KeyCode.LEFT);
        assertThat(textAt("#historyPosition")).isEqualTo("After call 2");
        assertThat(heap("staging").count(SlotState.VALID)).isEqualTo(1);
        assertThat(field("resource").isDisabled()).isTrue();
        type(KeyCode.LEFT);
        assertThat(heap("staging").used()).isZero();

        press("Back to the end, to edit");
        assertThat(heap("staging").count(SlotState.STALE)).isEqualTo(1);
    }

    @Test
    void rangesAreTypedAsText() throws IOException {
        openCalls(STAGING, VIEWS, IMAGE, UAV);
        interact(() -> window.actions().newCall(Calls.COPY));
        enter("destRanges", "views[2-3], views[9");
        assertThat(findingsAt("destRanges")).anyMatch(message -> message.contains("\"views[9\" is not a range"));
        enter("destRanges", "views[2], views[9]");
        enter("srcRanges", "staging[0], staging[0]");
        press("#commit");

        assertThat(heap("views").used()).isEqualTo(2);
    }
}
