package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class MainJobTest extends WindowTest {
    @Test
    void aCounterAtOffsetFourIsFoundFixedCommittedUndoneSavedAndReopened() {
        press("#newHeap");
        enter("name", "views");
        enter("NumDescriptors", "8");
        press("#commit");
        press("#newResource");
        press("Buffer");
        enter("name", "particles");
        enter("Width", "64*1024");
        press("#commit");

        clickSlot(3);
        assertThat(textAt("#verdict")).isEqualTo("Valid");
        enter("Buffer.NumElements", "256");
        choose("counter", "particles");
        enter("Buffer.CounterOffsetInBytes", "4");
        assertThat(findingsAt("Buffer.CounterOffsetInBytes")).anyMatch(message -> message.contains("4,096"));
        assertThat(showsText("Commit anyway")).isTrue();

        pressFix("Buffer.CounterOffsetInBytes", "4,096");
        assertThat(textOf("Buffer.CounterOffsetInBytes")).isEqualTo("4096");
        assertThat(heap("views").at(3)).isNull();
        press("#commit");
        assertThat(heap("views").at(3).state()).isEqualTo(SlotState.VALID);
        assertThat(showsText("1 of 8 used")).isTrue();
        assertThat(stage.getTitle()).isEqualTo("*Untitled - Descry");

        press("#undo");
        assertThat(heap("views").at(3)).isNull();
        press("#redo");
        List<Call> committed = replay().calls();
        assertThat(heap("views").at(3).counter().name()).isEqualTo("particles");

        menu("_File", "Save");
        assertThat(stage.getTitle()).isEqualTo("layout.json - Descry");
        menu("_File", "New");
        assertThat(replay().calls()).isEmpty();
        menu("_File", "Open...");
        assertThat(replay().calls()).isEqualTo(committed);
        assertThat(textOf("Buffer.CounterOffsetInBytes")).isEqualTo("4096");
    }
}
