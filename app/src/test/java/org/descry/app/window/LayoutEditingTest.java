package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.descry.model.layout.Call;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class LayoutEditingTest extends WindowTest {
    @Test
    void shrinkingAResourceMakesItsViewFaultyAndTheProblemLeadsToTheMember() {
        openExample("n-body");
        press("particles1");
        enter("Width", "32,000");
        press("#commit");
        assertThat(heap("views").at(1).state()).isEqualTo(SlotState.FAULTY);

        press("views[1]");
        assertThat(showsText("Slot 1 of views")).isTrue();
        assertThat(findingsAt("Buffer.NumElements")).isNotEmpty();
        type(KeyCode.ENTER);
        assertThat(field("Buffer.NumElements").isFocused()).isTrue();
    }

    @Test
    void renamingAResourceRenamesItsUses() {
        openExample("n-body");
        press("particles1");
        enter("name", "particles0");
        assertThat(findingsAt("name")).singleElement().asString().contains("is taken");
        enter("name", "next");
        press("#commit");
        assertThat(heap("views").at(1).resource().name()).isEqualTo("next");
    }

    @Test
    void deletingAHeapOffersToDeleteItsViewsAndCanBeUndone() {
        openExample("n-body");
        List<Call> before = replay().calls();
        press("#heaps .text-bold");
        type(KeyCode.DELETE);
        press("Delete all");
        assertThat(heap("views")).isNull();
        assertThat(replay().problems().steps()).isEmpty();
        press("#undo");
        assertThat(replay().calls()).isEqualTo(before);
        assertThat(stage.getTitle()).doesNotContain("*");
    }

    @Test
    void anotherDeviceMovesTheHandles() {
        openExample("n-body");
        press("#device");
        press("Like Intel Arc A770");
        assertThat(heap("views").increment()).isEqualTo(64);
        press("#undo");
        assertThat(heap("views").increment()).isEqualTo(32);
    }

    @Test
    void aCustomDeviceWithASmallBudgetRunsOutOfMemory() {
        openExample("n-body");
        press("#device");
        press("Custom...");
        enter("DescriptorMemoryBudget", "100");
        press("Apply");
        assertThat(replay().scope().find("views").step().result()).isEqualTo("E_OUTOFMEMORY");
    }

    @Test
    void unsavedChangesAreNotLostWithoutAQuestion() {
        openExample("n-body");
        clickSlot(0);
        type(KeyCode.DELETE);
        menu("_File", "New");
        press("Cancel");
        assertThat(heap("views")).isNotNull();

        menu("_File", "New");
        answer("Save");
        await(() -> replay().calls().isEmpty());
        assertThat(chosenFile).content().contains("particles1");
        assertThat(window.document().recentFiles()).containsExactly(chosenFile);
    }

    @Test
    void anUnreadableFileSaysWhereAndLeavesTheLayoutOpen() throws IOException {
        openExample("n-body");
        Files.writeString(chosenFile, "{\"descry\": 1,\n \"apj\": \"D3D12\"}");
        menu("_File", "Open...");
        assertThat(showsText("Line 2")).isTrue();
        assertThat(heap("views")).isNotNull();
    }
}
