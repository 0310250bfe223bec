package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.PopupWindow;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Target;
import org.descry.model.layout.Call;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;

class CallListsTest extends WindowTest {
    @Test
    void aGroupOpensAndClosesByMouseAndByKeys() throws IOException {
        openCalls(
                heapCall("a", 8),
                IntStream.range(0, 6)
                        .mapToObj(slot -> viewCall("ghost", "a", slot))
                        .collect(Collectors.joining(",")));
        assertThat(textAt(".repeat-count")).isEqualTo("6 times");

        press(".repeat-count");
        assertThat(list("#problems").getItems()).hasSize(7);
        keys(KeyCode.DOWN, KeyCode.DOWN);
        assertThat(window.selection().step().index()).isEqualTo(2);
        keys(KeyCode.LEFT);
        assertThat(list("#problems").getItems()).hasSize(1);
        keys(KeyCode.RIGHT);
        assertThat(list("#problems").getItems()).hasSize(7);
        keys(KeyCode.ENTER);
        assertThat(list("#problems").getItems()).hasSize(1);
    }

    @Test
    void theSelectedRowWrapsAndStaysUnderTheMouse() throws IOException {
        String note = ", 'note': '" + "A long line of source. ".repeat(8) + "'}";
        openCalls(
                heapCall("a", 8),
                viewCall("ghost", "a", 0).replaceFirst("}$", note),
                viewCall("ghost", "a", 1).replaceFirst("}$", note),
                viewCall("ghost", "a", 2));
        click("#problems", 0, MouseButton.PRIMARY);
        assertThat(bounds("#problems", 0).getHeight()).isGreaterThan(30);
        Bounds before = bounds("#problems", 1);
        assertThat(before.getHeight()).isEqualTo(24);

        click("#problems", 1, MouseButton.PRIMARY);
        assertThat(bounds("#problems", 1).getHeight()).isGreaterThan(30);
        assertThat(bounds("#problems", 1).contains(before.getCenterX(), before.getCenterY()))
                .isTrue();
        keys(KeyCode.DOWN);
        assertThat(bounds("#problems", 1).getHeight()).isEqualTo(24);
    }

    @Test
    void aClickOnTheHighlightedRowLeadsToItAgain() {
        openExample("mistakes");
        click("#problems", 0, MouseButton.PRIMARY);
        List<Object> led = new ArrayList<>();
        interact(() -> window.selection().focusWith(led::add));
        sleep(600); // Or it would be a double click.

        click("#problems", 0, MouseButton.PRIMARY);

        assertThat(led)
                .containsExactly(
                        replay().problems().steps().get(0).findings().get(0).field());
    }

    @Test
    void aProblemsMenuCopiesItsMessageAndFixesIt() {
        openExample("frames-in-flight");
        showTab("Problems");
        String message = replay().steps().get(46).findings().get(0).message();

        click("#problems", 0, MouseButton.SECONDARY);
        pick("Copy the message");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).isEqualTo(message));
        push(KeyCode.SHIFT, KeyCode.F10);
        settle();
        pick("Fix: ");

        assertThat(replay().problems().steps()).isEmpty();
    }

    @Test
    void aCallsMenuDuplicatesAddsAfterShowsHistoryAndDeletes() throws IOException {
        openBuffers(3);
        click("#calls", 1, MouseButton.SECONDARY);
        pick("Duplicate");
        assertThat(names()).containsExactly("b0", "b1", "b3", "b2");
        click("#calls", 1, MouseButton.SECONDARY);
        pick("Delete");
        assertThat(names()).containsExactly("b0", "b3", "b2");

        click("#calls", 0, MouseButton.PRIMARY);
        keys(KeyCode.CONTEXT_MENU);
        pick("Copy as C++");
        interact(
                () -> assertThat(Clipboard.getSystemClipboard().getString()).contains("CreateCommittedResource", "b0"));
        keys(KeyCode.CONTEXT_MENU);
        pick("Show history here");
        assertThat(replay().shown()).isEqualTo(1);
        keys(KeyCode.CONTEXT_MENU);
        pick("Back to the end");

        click("#calls", 0, MouseButton.SECONDARY);
        pick("Add a call after it");
        pick("Release");
        assertThat(((Target.NewCall) window.selection().target()).index()).isEqualTo(1);
    }

    @Test
    void deleteOnACopysRowLeavesTheCallThatOverwrotePartOfIt() throws IOException {
        openCalls(
                heapCall("a", 8),
                bufferCall("data"),
                viewCall("data", "a", 0),
                viewCall("data", "a", 1),
                "{'call': 'CopyDescriptorsSimple', 'type': 'CBV_SRV_UAV', 'count': 2, 'src': {'heap': 'a', 'index': 0}, 'dest': {'heap': 'a', 'index': 4}}",
                viewCall("data", "a", 5));
        List<Call> kept = new ArrayList<>(replay().calls());
        kept.remove(4);
        showTab("Calls");

        click("#calls", 4, MouseButton.PRIMARY);
        keys(KeyCode.DELETE);

        assertThat(replay().calls()).isEqualTo(kept);
    }

    @Test
    void theListsTabHasTheSameMenu() {
        openExample("frames-in-flight");
        showTab("Lists");
        int calls = replay().steps().size();

        click("#listRows", list("#listRows").getSelectionModel().getSelectedIndex() + 1, MouseButton.SECONDARY);
        pick("Duplicate");

        assertThat(replay().steps()).hasSize(calls + 1);
    }

    @Test
    void aCallIsMovedByDraggingAndByKeys() throws IOException {
        openBuffers(4);
        Bounds third = bounds("#calls", 2);
        moveTo(cell("#calls", 0)).press(MouseButton.PRIMARY).moveTo(third.getCenterX(), third.getMaxY() - 3);
        Node line = shown("#callLanding");
        assertThat(line.localToScreen(0, 1).getY()).isEqualTo(third.getMaxY());
        release(MouseButton.PRIMARY);
        settle();
        assertThat(names()).containsExactly("b1", "b2", "b0", "b3");

        push(KeyCode.ALT, KeyCode.DOWN);
        settle();
        assertThat(names()).containsExactly("b1", "b2", "b3", "b0");
        assertThat(list("#calls").getSelectionModel().getSelectedIndex()).isEqualTo(3);
        press("#undo");
        press("#undo");
        assertThat(names()).containsExactly("b0", "b1", "b2", "b3");
    }

    @Test
    void aDragScrollsAtTheEdgeAndEscapeGivesItUp() throws IOException {
        openBuffers(30);
        Bounds all = list("#calls").localToScreen(list("#calls").getLayoutBounds());
        moveTo(cell("#calls", 0))
                .press(MouseButton.PRIMARY)
                .moveTo(bounds("#calls", 2).getCenterX(), bounds("#calls", 2).getMaxY());
        keys(KeyCode.ESCAPE);
        release(MouseButton.PRIMARY);
        settle();
        assertThat(window.workspace().lastDone()).isNull();

        moveTo(cell("#calls", 1)).press(MouseButton.PRIMARY).moveTo(all.getCenterX(), all.getMaxY() + 20);
        await(() -> ((LiveList<?>) list("#calls")).flow().getPosition() == 1);
        release(MouseButton.PRIMARY);
        settle();
        assertThat(names()).endsWith("b29", "b1");
    }

    @Test
    void theBindlessExampleLinksToItsStaleSlot() {
        openExample("bindless");
        showTab("Problems");
        assertThat(textAt("#problemsVerdict .hyperlink")).isEqualTo("1 stale slot, legal until it is read");

        press("#problemsVerdict .hyperlink");

        assertThat(window.selection().held().state()).isEqualTo(SlotState.STALE);
    }

    private void openBuffers(int count) throws IOException {
        openCalls(IntStream.range(0, count).mapToObj(i -> bufferCall("b" + i)).toArray(String[]::new));
        showTab("Calls");
    }

    private void showTab(String title) {
        clickOn((Node node) -> node instanceof Label label
                && node.getStyleClass().contains("tab-label")
                && label.getText().startsWith(title));
        settle();
    }

    private List<String> names() {
        return replay().calls().stream().map(Call::newName).toList();
    }

    private ListView<?> list(String id) {
        return lookup(id).queryListView();
    }

    private Node cell(String id, int row) {
        List<Node> found = new ArrayList<>();
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
            found.add(((LiveList<?>) list(id)).flow().getVisibleCell(row));
        });
        return found.get(0);
    }

    private Bounds bounds(String id, int row) {
        Node cell = cell(id, row);
        return cell.localToScreen(cell.getLayoutBounds());
    }

    private void click(String id, int row, MouseButton button) {
        Bounds bounds = bounds(id, row);
        clickOn(bounds.getCenterX(), bounds.getCenterY(), button);
        if (button == MouseButton.SECONDARY) {
            // Monocle makes no request of a right click.
            Node cell = cell(id, row);
            interact(() -> cell.fireEvent(new ContextMenuEvent(
                    ContextMenuEvent.CONTEXT_MENU_REQUESTED,
                    0,
                    0,
                    bounds.getCenterX(),
                    bounds.getCenterY(),
                    false,
                    null)));
        }
        settle();
    }

    private void keys(KeyCode... codes) {
        for (KeyCode code : codes) {
            type(code);
            settle();
        }
    }

    private void pick(String start) {
        clickOn((Node node) -> node instanceof Label label
                && label.getText() != null
                && label.getText().startsWith(start)
                && node.getScene().getWindow() instanceof PopupWindow);
        settle();
    }
}
