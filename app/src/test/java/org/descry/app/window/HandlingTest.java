package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TableRow;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import org.descry.app.grid.HeapPane;
import org.descry.app.workspace.Target;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.tools.edit.StartingCalls;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;

class HandlingTest extends WindowTest {
    @BeforeEach
    void openTwoHeaps() throws IOException {
        openCalls(
                heapCall("staging", 4),
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8, 'Flags': ['SHADER_VISIBLE']}}",
                bufferCall("data"),
                viewCall("data", "staging", 0),
                viewCall("data", "staging", 1),
                viewCall("data", "staging", 2));
    }

    private Point2D at(String heap, long slot) {
        return ((HeapPane) lookup((Node node) -> node instanceof HeapPane).query()).screenPosition(heap, slot);
    }

    private Node row(int index) {
        return lookup((Node node) -> node instanceof TableRow<?> row && row.getIndex() == index && row.isVisible())
                .query();
    }

    private Node listed(String list, String name) {
        return from(lookup(list).<Node>query()).lookup(name).query();
    }

    private String selected() {
        settle();
        return window.selection().heap().name() + " " + window.selection().slots();
    }

    private void pick(String title) {
        settle();
        Predicate<Node> isItem = node -> node instanceof Label label
                && title.equals(label.getText())
                && node.getScene().getWindow() instanceof PopupWindow;
        await(() -> lookup(isItem).tryQuery().isPresent());
        clickOn(isItem, Motion.HORIZONTAL_FIRST);
        settle();
    }

    /** The headless platform does not follow a right click with a request for a menu, as the others do. */
    private void rightClick(Point2D at) {
        List<Node> pressed = new ArrayList<>();
        // A row's content may be made anew when it is chosen, but its cell stays.
        EventHandler<MouseEvent> note =
                press -> pressed.add(Stream.iterate((Node) press.getTarget(), Objects::nonNull, Node::getParent)
                        .filter(ListCell.class::isInstance)
                        .findFirst()
                        .orElse((Node) press.getTarget()));
        interact(() -> stage.addEventFilter(MouseEvent.MOUSE_PRESSED, note));
        rightClickOn(at);
        interact(() -> {
            stage.removeEventFilter(MouseEvent.MOUSE_PRESSED, note);
            Event.fireEvent(
                    pressed.get(0),
                    new ContextMenuEvent(
                            ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, at.getX(), at.getY(), false, null));
        });
    }

    private void carry(Point2D from, Point2D to) {
        drag(from).moveBy(8, 8).moveTo(to.add(0, 3)).dropTo(to);
        settle();
    }

    @Test
    void ctrlClickAndSpaceAddAndRemoveSlotsInTheGrid() {
        press(KeyCode.SHORTCUT).clickOn(at("staging", 2)).clickOn(at("staging", 3));
        assertThat(selected()).isEqualTo("staging 0, 2-3");
        clickOn(at("staging", 0)).type(KeyCode.RIGHT).release(KeyCode.SHORTCUT);
        assertThat(selected()).isEqualTo("staging 2-3");
        type(KeyCode.SPACE);
        assertThat(selected()).isEqualTo("staging 1-3");
    }

    @Test
    void theTableSelectsSeveralSlotsAndHasTheMenu() {
        press("#showTable");
        press(KeyCode.SHORTCUT).clickOn(row(2)).release(KeyCode.SHORTCUT);
        assertThat(selected()).isEqualTo("staging 0, 2");
        push(KeyCode.SHORTCUT, KeyCode.DOWN).type(KeyCode.SPACE);
        assertThat(selected()).isEqualTo("staging 0, 2-3");
        rightClick(point(row(0)).query());
        pick("Delete");
        assertThat(heap("staging").used()).isOne();
        rightClick(point(row(1)).query());
        pick("Duplicate");
        assertThat(selected()).isEqualTo("staging 2");
    }

    @Test
    void clicksAndArrowsCrossBetweenHeapsAndNoCellMoves() {
        Point2D before = at("views", 5);
        type(KeyCode.RIGHT, KeyCode.DOWN);
        assertThat(selected()).isEqualTo("views 1");
        type(KeyCode.LEFT, KeyCode.LEFT);
        assertThat(selected()).isEqualTo("staging 3");
        clickOn(before);
        assertThat(selected()).isEqualTo("views 5");
        assertThat(at("views", 5)).isEqualTo(before);
    }

    @Test
    void aSlotIsDraggedIntoAnotherHeapWithoutBeingSelectedFirst() {
        carry(at("staging", 2), at("views", 5));
        assertThat(heap("views").at(5)).isSameAs(heap("staging").at(2));
        assertThat(heap("views").used()).isOne();

        carry(at("views", 5), at("views", 6));
        answer("Create the same view");
        assertThat(heap("views").at(6).call().function()).isEqualTo("CreateUnorderedAccessView");
        assertThat(replay().problems().steps()).isEmpty();
    }

    @Test
    void aResourceIsDraggedOntoASlotOfTheGridOrTheTable() {
        carry(point(listed("#resources", "data")).query(), at("views", 6));
        assertThat(selected()).isEqualTo("views 6");
        assertThat(heap("views").at(6).state()).isEqualTo(SlotState.VALID);
        press("#showTable");
        carry(point(listed("#resources", "data")).query(), point(row(3)).query());
        assertThat(selected()).isEqualTo("views 3");
        press("#undo");
        assertThat(heap("views").used()).isOne();
    }

    @Test
    void escapeCancelsADrag() {
        drag(listed("#resources", "data"))
                .moveBy(8, 8)
                .moveTo(at("views", 6))
                .type(KeyCode.ESCAPE)
                .drop();
        clickOn(at("staging", 1));
        drag(at("staging", 1))
                .moveBy(8, 8)
                .moveTo(at("views", 6))
                .type(KeyCode.ESCAPE)
                .drop();
        settle();
        assertThat(heap("views").used()).isZero();
    }

    @Test
    void aRightClickSelectsUnlessTheSlotIsSelectedAlready() {
        type(KeyCode.RIGHT).push(KeyCode.SHIFT, KeyCode.RIGHT);
        rightClick(at("staging", 1));
        pick("Copy");
        assertThat(selected()).isEqualTo("staging 1-2");
        rightClick(at("views", 4));
        pick("Paste");
        assertThat(selected()).isEqualTo("views 4-5");
        assertThat(heap("views").used()).isEqualTo(2);
    }

    @Test
    void keysOpenTheMenuAndDuplicate() {
        push(KeyCode.SHIFT, KeyCode.F10);
        pick("Go to its resource");
        push(KeyCode.SHORTCUT, KeyCode.D);
        settle();
        assertThat(replay().scope().resource("data2")).isNotNull();
    }

    @Test
    void resourcesAndHeapsHaveMenus() {
        rightClick(point(listed("#resources", "data")).query());
        pick("New view");
        assertThat(heap("staging").used()).isEqualTo(4);
        rightClick(point(listed("#resources", "data")).query());
        pick("Show its views");
        assertThat(window.find().matchesIn(heap("staging")).size()).isEqualTo(4);
        rightClick(point(listed("#heaps", "views")).query());
        pick("Release");
        assertThat(replay().state().heaps().get(1).isReleased()).isTrue();
    }

    @Test
    void theEditMenuHasTheInspectorsCommands() {
        type(KeyCode.RIGHT);
        clickOn("Edit").clickOn("Selection", Motion.VERTICAL_FIRST);
        pick("Fill slots...");
        assertThat(window.workspace().status().get()).isEqualTo("Select several slots to fill.");
        clickOn("Edit").clickOn("Selection", Motion.VERTICAL_FIRST);
        pick("Overwrite the slot...");
        press("#commit");
        assertThat(heap("staging").at(1).step().index()).isEqualTo(6);
        clickOn("Edit").clickOn("Selection", Motion.VERTICAL_FIRST);
        pick("Clear the UAV...");
        assertThat(((Target.NewCall) window.selection().target()).call().function())
                .startsWith("Clear");
    }

    @Test
    void backspaceDeletesExceptInText() {
        clickOn("#goToSlot").type(KeyCode.BACK_SPACE, KeyCode.DELETE, KeyCode.ESCAPE);
        assertThat(heap("staging").used()).isEqualTo(3);
        type(KeyCode.BACK_SPACE);
        settle();
        assertThat(heap("staging").used()).isEqualTo(2);
    }

    @Test
    void theStagesOfDirect3d11ShowTogetherAndADropBinds() {
        interact(() -> window.document().startEmpty(Api.D3D11));
        settle();
        interact(() -> window.workspace()
                .append("Add", StartingCalls.resource(ResourceDimension.BUFFER, replay().scope()), () -> {}));
        clickOn(listed("#resources", "buffer"));
        settle();
        carry(point(listed("#resources", "buffer")).query(), at("Compute SRVs", 1));
        assertThat(selected()).isEqualTo("Compute SRVs 1");
        carry(at("Views", 0), at("Pixel SRVs", 2));
        Heap views = replay().state().stage(PipelineStage.VIEWS);
        assertThat(replay().state().stage(PipelineStage.PIXEL_SRVS).at(2)).isSameAs(views.at(0));
        clickOn(at("Views", 0)).push(KeyCode.SHORTCUT, KeyCode.D);
        settle();
        assertThat(views.at(1).call().newName()).isEqualTo("srv2");
        assertThat(replay().problems().steps()).isEmpty();
    }
}
