package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.io.IOException;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.bench.SampleLayouts;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InspectingTest extends WindowTest {
    private static String visibleHeap(String name, int size) {
        return heapCall(name, size).replace("}}", ", 'Flags': 1}}");
    }

    @BeforeEach
    void open() throws IOException {
        openCalls(
                visibleHeap("a", 1_000_000),
                visibleHeap("b", 8),
                bufferCall("particles"),
                bufferCall("old"),
                viewCall("old", "a", 1),
                viewCall("particles", "a", 1),
                viewCall("old", "a", 3),
                viewCall("particles", "a", 900_000),
                viewCall("particles", "b", 2),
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
    void aLongSearchAndSortEndInTheTableWithTheMoveThatWaited() {
        interact(() -> window.document().open("large", SampleLayouts.mixed(100_000)));
        settle();
        press("#showTable");
        press("Kind");
        assertThat(lookup("#column-SLOT").queryAllAs(Node.class))
                .anyMatch(node -> node instanceof TableCell<?, ?> cell
                        && cell.getIndex()
                                == cell.getTableView().getSelectionModel().getSelectedIndex()
                        && "0".equals(cell.getText()));
        interact(() -> {
            window.find().text().set("uav tiles");
            window.find().next();
        });

        assertThat(selected()).isEqualTo("views1002");
        assertThat(lookup("#findProgress").query().isVisible()).isFalse();
        assertThat(showsText("1,005")).isTrue();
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
        openCalls(visibleHeap("small", 8), visibleHeap("big", 2_000_000));
        menu("_View", "Portability...");
        assertThat(showsText("Valid on 2 of 7 device presets")).isTrue();
        clickOn(from(lookup("#presetFailures").queryListView()).lookup("big").queryLabeled());
        settle();
        assertThat(window.selection().step().index()).isEqualTo(1);
    }
}
