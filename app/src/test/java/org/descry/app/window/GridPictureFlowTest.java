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
        openExportMenu();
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

    @Test
    void theButtonAfterTheLegendSavesTheRowsUpToTheLastBand() throws IOException {
        openCalls(
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 64, 'Flags': 1}}",
                "{'call': 'CreateRootSignature', 'name': 'r', 'hlsl': 'DescriptorTable(UAV(u0, numDescriptors=6))'}",
                "{'call': 'SetDescriptorHeaps', 'heaps': ['views']}",
                "{'call': 'SetComputeRootSignature', 'rootSignature': 'r'}",
                "{'call': 'SetComputeRootDescriptorTable', 'parameter': 0, 'base': {'heap': 'views', 'index': 0}}",
                "{'call': 'Dispatch'}");
        chosenFile = folder.resolve("grid.svg");
        press("#gridExport");
        press("Save the grid as SVG...");
        assertThat(Figures.texts(Files.readString(chosenFile))).contains("u5", "Slots 8–63 are empty.");
    }

    @Test
    void anEmptyHeapSaysWhatToDoNext() throws IOException {
        openCalls(TestWorkspace.heapCall("views", 4));
        assertThat(legend()).isEqualTo("This heap is empty. Add a resource with + New, then click a slot.");
        openCalls(TestWorkspace.heapCall("views", 4), TestWorkspace.bufferCall("a"));
        assertThat(legend()).isEqualTo("This heap is empty. Click a slot, or drag a resource onto one.");
    }

    @Test
    void theSidebarGivesATexturesMipsAndItsFormatInShort() throws IOException {
        openCalls("{'call': 'CreateCommittedResource', 'name': 'fog', 'desc': {'Dimension': 'TEXTURE3D', 'Width': 64,"
                + " 'Height': 64, 'DepthOrArraySize': 64, 'MipLevels': 0, 'Format': 'R16G16B16A16_FLOAT'}}");
        assertThat(showsText("7 mips")).isTrue();
        assertThat(shown("64×64×64 RGBA16_FLOAT").getParent().getAccessibleText())
                .isEqualTo("fog, 64×64×64 R16G16B16A16_FLOAT, 7 mips");
    }
}
