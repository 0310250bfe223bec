package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.Clipboard;
import org.descry.model.layout.Calls11;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class ExportTest extends WindowTest {
    @Test
    void theCodeFollowsTheFormAndCanBeCopied() {
        openExample("culling");
        press("C++");
        CodeArea code = lookup("#cpp").query();
        assertThat(code.getText()).contains("desc.Buffer.NumElements = 4000;");
        enter("Buffer.NumElements", "123");
        assertThat(code.getText()).contains("desc.Buffer.NumElements = 123;");
        press("#cppCopy");
        await(() ->
                (code.getText() + "\n").equals(Clipboard.getSystemClipboard().getString()));
    }

    @Test
    void theFileMenuExportsTheWholeLayout() {
        openExample("culling");
        chosenFile = folder.resolve("culling.cpp");
        openExportMenu();
        await(() -> lookup("C++...").tryQuery().isPresent());
        press("C++...");
        assertThat(chosenFile).content().contains("HRESULT CreateLayout(", "depthPyramid->SetName");
        assertThat(window.workspace().status().get()).startsWith("Exported");
    }

    @Test
    void anExportSparesTheFileThatTheLayoutCameFrom() throws IOException {
        openCalls("{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8}}");
        String before = Files.readString(chosenFile);
        openExportMenu();
        await(() -> lookup("C++...").tryQuery().isPresent());
        press("C++...");
        awaitText("Export it under another name");
        assertThat(chosenFile).hasContent(before);
    }

    @Test
    void aDirect3d11ViewIsShownAsDirect3d12Code() {
        openExample("video-conflict");
        int uav = replay().steps().stream()
                .filter(step -> step.call().type() == Calls11.CREATE_UAV)
                .findFirst()
                .orElseThrow()
                .index();
        interact(() -> window.selection().selectCall(uav));
        press("Show as Direct3D 12");
        assertThat(lookup("#portedCalls").queryAs(CodeArea.class).getText())
                .contains("D3D12_UNORDERED_ACCESS_VIEW_DESC desc = {};", "desc.Texture2D.PlaneSlice = 1;");
    }
}
