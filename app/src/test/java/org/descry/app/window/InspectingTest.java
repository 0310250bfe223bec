package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InspectingTest extends WindowTest {
    private static String heapOf(String name, int size) {
        return "{'call': 'CreateDescriptorHeap', 'name': '%s', 'desc': {'NumDescriptors': %d, 'Flags': 1}}"
                .formatted(name, size);
    }

    private static String buffer(String name) {
        return "{'call': 'CreateCommittedResource', 'name': '%s', 'desc': {'Dimension': 'BUFFER', 'Width': 256, 'Flags': 4}}"
                .formatted(name);
    }

    private static String view(String resource, String heap, int slot) {
        return ("{'call': 'CreateUnorderedAccessView', 'resource': '%s', 'dest': {'heap': '%s', 'index': %d},"
                        + " 'desc': {'ViewDimension': 'BUFFER', 'Buffer': {'NumElements': 8, 'StructureByteStride': 32}}}")
                .formatted(resource, heap, slot);
    }

    @BeforeEach
    void open() throws IOException {
        openCalls(
                heapOf("a", 1_000_000),
                heapOf("b", 8),
                buffer("particles"),
                buffer("old"),
                view("old", "a", 1),
                view("particles", "a", 1),
                view("old", "a", 3),
                view("particles", "a", 900_000),
                view("particles", "b", 2),
                "{'call': 'Release', 'name': 'old'}");
    }

    private String selected() {
        settle();
        return window.selection().heap().name()
                + ((Target.Slots) window.selection().target()).range().focus();
    }

    private void find(String text) {
        push(KeyCode.CONTROL, KeyCode.F);
        write(text, 0);
        settle();
    }

    @Test
    void findGoesOnIntoOtherHeapsAndWraps() {
        find("uav particles");
        assertThat(textAt("#findCount")).isEqualTo("1 of 3 in 2 heaps");
        type(KeyCode.ENTER);
        assertThat(selected()).isEqualTo("a900000");
        type(KeyCode.F3);
        assertThat(selected()).isEqualTo("b2");
        type(KeyCode.F3);
        assertThat(selected()).isEqualTo("a1");
        push(KeyCode.SHIFT, KeyCode.F3);
        assertThat(selected()).isEqualTo("b2");
    }

    @Test
    void aMisspeltWordGetsAHint() {
        find("stael");
        assertThat(showsText("Did you mean \"stale\"?")).isTrue();
    }

    @Test
    void theTableFiltersSortsAndSharesTheSelection() {
        press("#showTable");
        TableView<?> table = lookup("#slotTable").queryTableView();
        assertThat(table.getItems().size()).isEqualTo(1_000_000);
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(1);
        press("Resource");
        assertThat(table.getSelectionModel().getSelectedIndex()).isEqualTo(1);
        find("used");
        assertThat(table.getItems().size()).isEqualTo(3);
        press("900,000");
        assertThat(selected()).isEqualTo("a900000");
        type(KeyCode.UP, 2);
        assertThat(selected()).isEqualTo("a3");
    }

    @Test
    void eachFigureLeadsToItsSlots() {
        press("#tabHeap");
        press("#figure-stale");
        assertThat(selected()).isEqualTo("a3");
        press("#figure-duplicate");
        assertThat(selected()).isEqualTo("a900000");
        press("#figure-free");
        assertThat(window.selection().target()).isEqualTo(new Target.Slots(new SlotRange(899_999, 4)));
    }

    @Test
    void theSlotTabLeadsToEarlierWritesAndToOverlaps() {
        press("#tabSlot");
        press("a[1] = UAV of old");
        assertThat(window.selection().step().index()).isEqualTo(4);
        assertThat(showsText("Writes to a[1], latest first (2)")).isTrue();
        press("b[2]");
        assertThat(selected()).isEqualTo("b2");
    }

    @Test
    void portabilityLeadsToTheCallThatFails() throws IOException {
        openCalls(heapOf("small", 8), heapOf("big", 2_000_000));
        menu("_View", "Portability...");
        assertThat(showsText("Valid on 2 of 7 device presets")).isTrue();
        clickOn(from(lookup("#presetFailures").queryListView()).lookup("big").queryLabeled());
        settle();
        assertThat(window.selection().step().index()).isEqualTo(1);
    }
}
