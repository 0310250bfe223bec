package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.descry.app.picture.Figures;
import org.descry.app.workspace.TestWorkspace;
import org.junit.jupiter.api.Test;

class GridPictureFlowTest extends WindowTest {
    private String legend() {
        settle();
        return lookup("#legend").query().getAccessibleText();
    }

    private void export(String item) {
        menu("_File", "Export");
        press(item);
    }

    @Test
    void theControlByTheLegendAndTheMenuChooseTheColours() {
        openExample("mip-generation");
        assertThat(legend()).isEqualTo("UAV: unordered access view, 3 null");
        press("#colorBy");
        press("Resource");
        await(() -> "no resource, albedo, luminance, 3 null"
                .equals(lookup("#legend").query().getAccessibleText()));
        menu("_View", "Colour by");
        press("Last write");
        assertThat(lookup("#colorBy").query().getAccessibleText()).isEqualTo("Colour by last write");
    }

    @Test
    void selectingASlotMarksThoseThatOverlapIt() throws IOException {
        openCalls(
                TestWorkspace.heapCall("views", 4),
                TestWorkspace.bufferCall("a"),
                TestWorkspace.viewCall("a", "views", 0),
                TestWorkspace.viewCall("a", "views", 1));
        clickSlot(1);
        await(() -> lookup("#legend").query().getAccessibleText().endsWith("1 overlaps the selected view"));
        clickSlot(3);
        await(() -> !lookup("#legend").query().getAccessibleText().contains("overlap"));
    }

    @Test
    void theSavedGridHasTheScreensLabelsBandsAndLegend() throws IOException {
        openExample("table-off-by-one");
        press("#colorBy");
        press("State");
        chosenFile = folder.resolve("grid.svg");
        export("Save the grid as SVG...");
        assertThat(Figures.texts(Files.readString(chosenFile)))
                .contains("UAV", legend().replaceFirst(",.*", ""))
                .anyMatch(text -> text.endsWith(" valid"))
                .anyMatch(text -> text.startsWith("u0"));
        chosenFile = folder.resolve("all.png");
        export("All heaps as PNG...");
        assertThat(ImageIO.read(chosenFile.toFile()).getWidth()).isEqualTo(2240);
    }

    @Test
    void aKeyCopiesTheGrid() {
        openExample("culling");
        interact(() -> Clipboard.getSystemClipboard().clear());
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        await(() -> Clipboard.getSystemClipboard().hasImage());
        assertThat(window.workspace().status().get()).startsWith("Copied as a picture: Slots of views");
    }

    @Test
    void aPictureNeverReplacesTheLayout() throws IOException {
        openCalls(TestWorkspace.heapCall("views", 4));
        String layout = Files.readString(chosenFile);
        export("Save the grid as PNG...");
        awaitText("Export it under another name.");
        assertThat(chosenFile).hasContent(layout);
    }
}
