package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.bufferCall;
import static org.descry.app.workspace.TestWorkspace.heapCall;
import static org.descry.app.workspace.TestWorkspace.viewCall;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CompareTest extends WindowTest {
    private void openViews() throws IOException {
        openCalls(heapCall("views", 8), bufferCall("data"), viewCall("data", "views", 0), viewCall("data", "views", 1));
    }

    @Test
    void aPinnedSlotIsComparedWithWhatIsTypedUntilAnotherLayoutOpens() throws IOException {
        openViews();
        press("Pin to compare");
        assertThat(showsText("Pin to compare")).isFalse();
        assertThat(shown("#grid").getAccessibleText()).contains("Pinned");
        clickSlot(1);
        assertThat(shown("#grid").getAccessibleText()).doesNotContain("Pinned");
        assertThat(textAt("#comparisonText")).endsWith("overlap in bytes 0–255 of data.");
        assertThat(showsText("No difference")).isTrue();
        enter("Buffer.NumElements", "2");
        assertThat(textAt("#comparisonText")).endsWith("overlap in bytes 0–63 of data.");
        assertThat(showsText("≠ NumElements")).isTrue();
        press("#revert");
        openExample("n-body");
        assertThat(textAt("#comparisonText")).startsWith("To compare two slots");
    }

    @Test
    void theViewsOfDirect3d11AreComparedFromTheTab() {
        openExample("video-conflict");
        press("#tabCompare");
        press("#pin");
        clickSlot(1);
        assertThat(textAt("#comparisonText")).contains("(A) and", "overlap");
        press("#pin");
        assertThat(textAt("#comparisonText")).startsWith("To compare two slots");
    }

    @Test
    void thePicturesAreSavedAndCopiedWithTheirSentences() throws IOException {
        openViews();
        chosenFile = folder.resolve("footprint.svg");
        press("#footprintExport");
        press("Save the footprint as SVG...");
        assertThat(chosenFile).content(StandardCharsets.UTF_8).contains(textAt("#footprintText"), " 32 bytes</text>");

        push(KeyCode.SHORTCUT, KeyCode.P);
        clickSlot(1);
        chosenFile = folder.resolve("comparison.png");
        // Monocle turns no click into this request.
        Node picture = shown("#comparison");
        interact(() -> picture.fireEvent(
                new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 700, 400, false, null)));
        settle();
        press("Save the comparison as PNG...");
        Image saved = new Image(chosenFile.toUri().toString());
        assertThat(saved.getWidth()).isGreaterThanOrEqualTo(690);
        press("#comparisonExport");
        press("Copy the comparison as a picture");
        interact(() -> assertThat(Clipboard.getSystemClipboard().hasImage()).isTrue());
    }
}
