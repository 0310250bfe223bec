package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.descry.app.calls.CallLists;
import org.descry.app.panes.PanesViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The panes, the command search, the text size, the note and dialogs. */
class FrameTest extends WindowTest {
    @Test
    void aNewcomerStartsOnAnExampleWhoseNoteStaysUntilItIsDismissed() {
        interact(window::greet);
        settle();
        assertThat(stage.getTitle()).startsWith("particles");
        clickSlot(1);
        addHeap();
        assertThat(showsText("A particle system.")).isTrue();

        press("#dismissNote");
        assertThat(showsText("A particle system.")).isFalse();
        menu("_View", "The layout's note");
        assertThat(showsText("A particle system.")).isTrue();

        interact(stage::hide);
        interact(this::openWindow);
        interact(window::greet);
        settle();
        assertThat(replay().steps()).isEmpty();
    }

    @Test
    void problemsFoldsAwayWhileItIsEmptyAndTheVerdictStays() {
        openExample("n-body");
        assertThat(lookup((Node node) -> node instanceof CallLists)
                        .<Region>query()
                        .getHeight())
                .isEqualTo(PanesViewModel.TABS);
        assertThat(textAt("#layoutVerdict")).isEqualTo("No problems");

        enter("Buffer.NumElements", "12000");
        press("Commit anyway");
        assertThat(bounds(shown("#problems")).query().getHeight()).isGreaterThan(48);
        assertThat(textAt("#layoutVerdict")).isEqualTo("1 error");
    }

    @Test
    void aMaximisedPaneGivesWayWhenTheFormIsNeeded() {
        openExample("culling");
        push(KeyCode.SHORTCUT, KeyCode.M);
        settle();
        assertThat(showsText("RESOURCES")).isFalse();
        assertThat(showsText("Show all panes")).isTrue();

        type(KeyCode.ENTER);
        settle();
        assertThat(showsText("RESOURCES")).isTrue();
        assertThat(Controls.holdsFocus(lookup(".inspector").query())).isTrue();
    }

    @Test
    void anotherLayoutDoesNotStartOnTheEditor() {
        openExample("particles");
        press("Shader");
        openExample("culling");
        assertThat(showsText("Bytes 0 to")).isTrue();
    }

    @Test
    void aFoldedSidebarIsBroughtBackFromTheStatusBar() {
        openExample("culling");
        search("show heaps and resources");
        assertThat(showsText("RESOURCES")).isFalse();
        press("Heaps and resources");
        assertThat(showsText("RESOURCES")).isTrue();
    }

    @Test
    void aDividerIsDraggedAndADoubleClickUndoesThat() {
        openExample("culling");
        Region sidebar = lookup(".sidebar").query();
        double usual = sidebar.getWidth();
        drag("#divider-SIDEBAR").dropBy(60, 0);
        settle();
        assertThat(sidebar.getWidth()).isBetween(usual + 58, usual + 63);
        doubleClickOn("#divider-SIDEBAR");
        settle();
        assertThat(sidebar.getWidth()).isEqualTo(usual);
    }

    @Test
    void theCommandSearchAddsACallSelectsAnObjectAndChangesTheDevice() {
        openExample("culling");
        search("depthpy");
        assertThat(window.selection().step().call().newName()).isEqualTo("depthPyramid");
        search("device tier 1");
        assertThat(textAt("#device")).contains("Tier 1");
        search("createfence");
        assertThat(showsText("New fence")).isTrue();
    }

    @Test
    void theCommandSearchOpensARule() {
        search("uav.counter.alignment");
        assertThat(textAt(".manual-section.target > .heading")).isEqualTo("uav.counter.alignment");
    }

    @Test
    void escapeClosesTheCommandSearchAndGivesTheKeyboardBack() {
        openExample("culling");
        Node before = stage.getScene().getFocusOwner();
        push(KeyCode.SHORTCUT, KeyCode.K);
        type(KeyCode.ESCAPE);
        assertThat(stage.getScene().getFocusOwner()).isSameAs(before);
    }

    @Test
    void largerTextMagnifiesEverythingAndClicksStillLand() {
        openExample("culling");
        double usual = bounds(shown("#commit")).query().getHeight();
        push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        settle();
        assertThat(bounds(shown("#commit")).query().getHeight()).isBetween(1.2 * usual, 1.3 * usual);
        assertThat(bounds(shown("#commit")).query().getMaxX()).isLessThan(1280);
        clickSlot(2);
        assertThat(window.selection().held().call().viewed()).isEqualTo("visibility");
    }

    @Test
    void f11TogglesFullScreen() {
        type(KeyCode.F11);
        await(stage::isFullScreen);
        assertThat(textAt("#status")).isEqualTo("F11 leaves full screen.");
        type(KeyCode.F11);
        await(() -> !stage.isFullScreen());
    }

    @Test
    void aDialogHoldsTheWindowOffWithoutTheModalityThatWouldResizeIt() {
        menu("_Help", "About Descry");
        assertThat(dialog().getModality()).isEqualTo(Modality.NONE);
        press("#newHeap");
        interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(window.selection().target()).isEqualTo(Target.NOTHING);
        assertThat(stage.isShowing()).isTrue();

        interact(dialog()::close);
        press("#newHeap");
        assertThat(window.selection().target()).isInstanceOf(Target.NewCall.class);
    }

    @Test
    void aListBehindADialogDoesNotOpen() {
        openExample("culling");
        menu("_Help", "About Descry");
        clickOn(field("ViewDimension"));
        assertThat(((ComboBox<?>) field("ViewDimension")).isShowing()).isFalse();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileChooserGetsNoOwnerThatFillsTheScreenAndTheWindowStillCannotClose() {
        type(KeyCode.F11);
        await(stage::isFullScreen);
        List<Stage> owners = new ArrayList<>();
        interact(() -> window.dialogs().choose(owner -> {
            owners.add(owner);
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
            return null;
        }));
        assertThat(owners).containsExactly((Stage) null);
        assertThat(stage.isShowing()).isTrue();
        type(KeyCode.F11);
        await(() -> !stage.isFullScreen());
    }

    @Test
    void aDialogCannotBeMadeSmallerThanItsContent() {
        menu("_File", "Import from text...");
        assertThat(dialog().getMinWidth()).isGreaterThan(600);
        assertThat(dialog().getMinHeight()).isGreaterThan(400);
        interact(() -> dialog().setHeight(200));
        settle();
        assertThat(lookup("#importText").<Region>query().getHeight()).isGreaterThan(300);
    }

    private Stage dialog() {
        return (Stage) lookup(".dialog-pane").<DialogPane>query().getScene().getWindow();
    }

    private void search(String text) {
        push(KeyCode.SHORTCUT, KeyCode.K);
        write(text, 0);
        type(KeyCode.ENTER);
        settle();
    }
}
