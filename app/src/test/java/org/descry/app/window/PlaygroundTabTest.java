package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.descry.model.layout.Access;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlaygroundTabTest extends WindowTest {
    @BeforeEach
    void openTheTab() {
        openExample("playground");
        press("#tabPlayground");
    }

    @Test
    void aStoreShowsInAnOverlappingViewAndCanBeUndone() {
        clickSlot(1);
        run(Access.STORE, "3", "-2");
        assertThat(textAt("#playOutcome")).endsWith("Wrote 4 bytes.");
        clickSlot(0);
        assertThat(spoken("#playHex")).startsWith("0: 00 00 80 3F FF 80 00 FF 05 00 00 00 00 00 00 C0");
        interact(() -> window.workspace().undo(edit -> {}));
        settle();
        assertThat(spoken("#playHex")).startsWith("0: 00 00 80 3F FF 80 00 FF 05 00 00 00 00 00 00 00");
    }

    @Test
    void aBadStepIsExplainedAndNotAdded() {
        int calls = replay().steps().size();
        clickSlot(0);
        run(Access.STORE, "6", "1");
        assertThat(textAt("#playOutcome")).isEqualTo("Not run. The byte address 6 is not a multiple of 4.");
        run(Access.STORE, "4", "x");
        assertThat(textAt("#playOutcome")).startsWith("Not run. values: ");
        assertThat(replay().steps()).hasSize(calls);
    }

    @Test
    void anAppendMovesTheCounterAndLeavingAStructureShowsAsUndefined() {
        clickSlot(3);
        run(Access.APPEND, "", "1 2");
        assertThat(textAt("#playCounter")).isEqualTo("Counter 2");
        run(Access.STORE, "0, 4", "1, 2");
        assertThat(spoken("#playHex")).startsWith("0: ?? ?? ?? ??");
    }

    @Test
    void aTextureShowsItsTexelAndANullDescriptorDiscards() {
        clickSlot(4);
        run(Access.STORE, "7, 7", "0, 1, 0, 1");
        assertThat(spoken("#playImage")).contains("At x 7, y 7: 0.0, 1.0, 0.0, 1.0", "00 FF 00 FF");
        clickSlot(5);
        run(Access.STORE, "0", "1");
        assertThat(textAt("#playOutcome")).endsWith("A null descriptor discards writes.");
    }

    @Test
    void eachViewOffersItsOwnOperationsAndNothingTypedOutlastsTheLayout() {
        clickSlot(3);
        run(Access.APPEND, "", "9");
        press("#undo");
        openExample("playground");
        clickSlot(3);
        assertThat(lookup("#playOperation").<Access>queryComboBox().getValue()).isEqualTo(Access.STORE);
        assertThat(lookup("#play-values").queryTextInputControl().getText()).isEmpty();

        run(Access.APPEND, "", "9");
        clickSlot(4);
        assertThat(lookup("#playOperation").<Access>queryComboBox().getItems())
                .containsExactly(Access.LOAD, Access.STORE, Access.FILL);
        assertThat(lookup("#playOperation").<Access>queryComboBox().getValue()).isEqualTo(Access.STORE);
        assertThat(lookup("#play-values").queryTextInputControl().getText()).isEmpty();
    }

    @Test
    void aSlotShowsItsOwnResultWithWhatWasClamped() {
        clickSlot(4);
        run(Access.STORE, "0, 0", "255, 0, 0, 1");
        assertThat(textAt("#playOutcome")).contains("Clamped red from 255 to 1.0");
        clickSlot(5);
        assertThat(textAt("#playOutcome")).startsWith("Call 16, Load views[5]");
        clickSlot(2);
        assertThat(textAt("#playOutcome")).isEqualTo("Call 18 wrote what is highlighted, through views[0].");
    }

    private void run(Access access, String at, String values) {
        interact(() -> {
            lookup("#playOperation").<Access>queryComboBox().setValue(access);
            lookup("#play-at").queryTextInputControl().setText(at);
            lookup("#play-values").queryTextInputControl().setText(values);
        });
        press("#playRun");
    }

    private String spoken(String query) {
        interact(() -> stage.getScene().getRoot().layout());
        return lookup(query).query().getAccessibleText();
    }
}
