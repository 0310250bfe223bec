package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;

/** What the inspector tells someone who tries things out in the first example. */
class FirstVisitTest extends WindowTest {
    private static final int DISPATCH = 21;
    private static final int FIRST_TABLE = 19;

    private Button fix(String start) {
        return lookup(".fix").queryAllAs(Button.class).stream()
                .filter(button -> button.getText().startsWith(start))
                .findFirst()
                .orElseThrow();
    }

    private void selectCall(int index) {
        interact(() -> window.selection().selectCall(index));
        settle();
    }

    @Test
    void aDispatchIsNotCalledValidWhileItsTableHasAnError() {
        openExample("particles");
        clickOn("Calls (22)");
        settle();
        selectCall(DISPATCH);
        assertThat(textAt("#verdict")).isEqualTo("Not fully checked");
        assertThat(textAt("#unchecked")).contains("not fully checked until call 19 is fixed");
        assertThat(showsText("(not fully checked)")).isTrue();
        clickOn("Go to call 19");
        settle();
        assertThat(window.selection().step().index()).isEqualTo(FIRST_TABLE);

        clickSlot(0);
        pressFix("Buffer.NumElements", "Grow particles");
        selectCall(DISPATCH);
        assertThat(textAt("#verdict")).isEqualTo("Valid");
        assertThat(showsText("not fully checked")).isFalse();
    }

    @Test
    void aFixThatDoesNotWaitForCommitSaysSo() {
        openExample("particles");
        var before = replay().calls();
        clickSlot(0);
        Button grow = fix("Grow particles");
        assertThat(grow.getTooltip().getText())
                .isEqualTo(grow.getAccessibleHelp())
                .contains("at once", "Undo");
        assertThat(lookup(".fix").queryAllAs(Button.class))
                .filteredOn(button -> !button.equals(grow))
                .isNotEmpty()
                .allMatch(button -> button.getTooltip() == null);

        pressFix("Buffer.NumElements", "Grow particles");
        assertThat(window.workspace().status().get())
                .startsWith("Grow particles")
                .endsWith(": changed call 1. Undo takes it back.");
        interact(() -> window.workspace().undo(edit -> {}));
        assertThat(replay().calls()).isEqualTo(before);
    }

    @Test
    void rowsThatMustScrollGetTheRoomThatNoMessageNeeds() {
        openExample("particles");
        clickSlot(1);
        interact(() -> lookup(".inspector").queryAs(Region.class).setMaxHeight(330));
        settle();
        ScrollPane box = lookup(".message-area").query();
        assertThat(textAt("#callNote")).startsWith("Note: Append needs a counter");
        assertThat(box.getHeight()).isLessThan(60);
        assertThat(box.getViewportBounds().getHeight())
                .isGreaterThanOrEqualTo(box.getContent().getLayoutBounds().getHeight());

        enter("Buffer.NumElements", "99999999");
        assertThat(box.getHeight()).isGreaterThan(90);
    }
}
